EXTRA_DIST += tests/format/workbook/short_tables.txt

unit_tests += tests/format/workbook/encoding_test
tests_format_workbook_encoding_test_SOURCES = tests/format/workbook/encoding_test.c
