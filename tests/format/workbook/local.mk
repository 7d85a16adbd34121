# fuzz_*.c are built by tests/fuzz/run.
EXTRA_DIST += tests/format/workbook/short_tables.txt tests/format/workbook/samples \
	tests/format/workbook/fuzz_workbook.c tests/format/workbook/fuzz_workbook.dict

unit_tests += tests/format/workbook/encoding_test
tests_format_workbook_encoding_test_SOURCES = tests/format/workbook/encoding_test.c

if WORKBOOK_READER
unit_tests += tests/format/workbook/read_test
tests_format_workbook_read_test_SOURCES = tests/format/workbook/read_test.c \
	tests/format/workbook/archive.h
endif

unit_tests += tests/format/workbook/write_test
tests_format_workbook_write_test_SOURCES = tests/format/workbook/write_test.c

script_tests += tests/format/workbook/convert_test.py
