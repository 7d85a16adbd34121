unit_tests += tests/base/clock_test
