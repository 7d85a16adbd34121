unit_tests += tests/shop/duration_test
tests_shop_duration_test_SOURCES = tests/shop/duration_test.c
