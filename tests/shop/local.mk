unit_tests += tests/shop/duration_test
tests_shop_duration_test_SOURCES = tests/shop/duration_test.c
unit_tests += tests/shop/schedule_test
tests_shop_schedule_test_SOURCES = tests/shop/schedule_test.c
unit_tests += tests/shop/load_test
tests_shop_load_test_SOURCES = tests/shop/load_test.c
unit_tests += tests/shop/when_test
tests_shop_when_test_SOURCES = tests/shop/when_test.c
