unit_tests += tests/base/clock_test tests/base/text_test
tests_base_text_test_SOURCES = tests/base/text_test.c
