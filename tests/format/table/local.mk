# fuzz_*.c are built by tests/fuzz/run.
EXTRA_DIST += tests/fuzz/run tests/format/table/samples \
	tests/format/table/fuzz_benchmark.c tests/format/table/fuzz_csv.c tests/format/table/fuzz_csv.dict

table_reading = tests/format/table/reading.c tests/format/table/reading.h

unit_tests += tests/format/table/benchmark_test
tests_format_table_benchmark_test_SOURCES = tests/format/table/benchmark_test.c $(table_reading)

unit_tests += tests/format/table/cells_test
tests_format_table_cells_test_SOURCES = tests/format/table/cells_test.c $(table_reading)

unit_tests += tests/format/table/long_test
tests_format_table_long_test_SOURCES = tests/format/table/long_test.c $(table_reading)

unit_tests += tests/format/table/turn_test
tests_format_table_turn_test_SOURCES = tests/format/table/turn_test.c $(table_reading)

unit_tests += tests/format/table/spaced_test
tests_format_table_spaced_test_SOURCES = tests/format/table/spaced_test.c $(table_reading)

unit_tests += tests/format/table/orders_test
tests_format_table_orders_test_SOURCES = tests/format/table/orders_test.c $(table_reading)

unit_tests += tests/format/table/preview_test
tests_format_table_preview_test_SOURCES = tests/format/table/preview_test.c $(table_reading)

unit_tests += tests/format/table/wide_test
tests_format_table_wide_test_SOURCES = tests/format/table/wide_test.c $(table_reading)

unit_tests += tests/format/table/write_test
tests_format_table_write_test_SOURCES = tests/format/table/write_test.c

script_tests += tests/format/table/files_test.py
script_tests += tests/format/table/headings_test.py
