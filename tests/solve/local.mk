oracle_sources = tests/solve/oracle.c tests/solve/oracle.h

unit_tests += tests/solve/adapt_test
tests_solve_adapt_test_SOURCES = tests/solve/adapt_test.c
unit_tests += tests/solve/engine_test
tests_solve_engine_test_SOURCES = tests/solve/engine_test.c $(oracle_sources)
unit_tests += tests/solve/exact_test
tests_solve_exact_test_SOURCES = tests/solve/exact_test.c $(oracle_sources)
unit_tests += tests/solve/heuristics_test
tests_solve_heuristics_test_SOURCES = tests/solve/heuristics_test.c $(oracle_sources)
unit_tests += tests/solve/search_test
tests_solve_search_test_SOURCES = tests/solve/search_test.c $(oracle_sources)
unit_tests += tests/solve/vectors_test
tests_solve_vectors_test_SOURCES = tests/solve/vectors_test.c $(oracle_sources)
unit_tests += tests/solve/plant/placer_test
tests_solve_plant_placer_test_SOURCES = tests/solve/plant/placer_test.c
unit_tests += tests/solve/plant/heuristics_test
tests_solve_plant_heuristics_test_SOURCES = tests/solve/plant/heuristics_test.c $(oracle_sources)
