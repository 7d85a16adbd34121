unit_tests += tests/format/file_test
tests_format_file_test_SOURCES = tests/format/file_test.c

include tests/format/yaml/local.mk
include tests/format/table/local.mk
include tests/format/workbook/local.mk
include tests/format/chart/local.mk
include tests/format/report/local.mk

unit_tests += tests/format/read_test
tests_format_read_test_SOURCES = tests/format/read_test.c $(table_reading)
