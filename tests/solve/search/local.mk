unit_tests += tests/solve/flow/flow_test
tests_solve_flow_flow_test_SOURCES = tests/solve/flow/flow_test.c $(oracle_sources)
unit_tests += tests/solve/search/plant_search_test
tests_solve_search_plant_search_test_SOURCES = tests/solve/search/plant_search_test.c \
	$(oracle_sources)
unit_tests += tests/base/clock_test
