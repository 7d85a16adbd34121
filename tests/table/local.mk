# fuzz_*.c are built by tests/fuzz/run.
EXTRA_DIST += tests/fuzz/run tests/table/samples \
	tests/table/fuzz_benchmark.c tests/table/fuzz_csv.c tests/table/fuzz_csv.dict

table_reading = tests/table/reading.c tests/table/reading.h

unit_tests += tests/table/benchmark_test
tests_table_benchmark_test_SOURCES = tests/table/benchmark_test.c $(table_reading)

unit_tests += tests/table/cells_test
tests_table_cells_test_SOURCES = tests/table/cells_test.c $(table_reading)

unit_tests += tests/table/file_test
tests_table_file_test_SOURCES = tests/table/file_test.c

unit_tests += tests/table/long_test
tests_table_long_test_SOURCES = tests/table/long_test.c $(table_reading)

unit_tests += tests/table/read_test
tests_table_read_test_SOURCES = tests/table/read_test.c $(table_reading)

unit_tests += tests/table/wide_test
tests_table_wide_test_SOURCES = tests/table/wide_test.c $(table_reading)

unit_tests += tests/table/write_test
tests_table_write_test_SOURCES = tests/table/write_test.c

script_tests += tests/table/files_test.py
