unit_tests += tests/yaml/limits_test
tests_yaml_limits_test_SOURCES = tests/yaml/limits_test.c
unit_tests += tests/yaml/random_edits_test
tests_yaml_random_edits_test_SOURCES = tests/yaml/random_edits_test.c
unit_tests += tests/yaml/read_test
tests_yaml_read_test_SOURCES = tests/yaml/read_test.c
unit_tests += tests/yaml/saved_plan_test
tests_yaml_saved_plan_test_SOURCES = tests/yaml/saved_plan_test.c
unit_tests += tests/yaml/splice_test
tests_yaml_splice_test_SOURCES = tests/yaml/splice_test.c
script_tests += tests/yaml/schema_test.py

EXTRA_DIST += tests/yaml/samples \
	tests/yaml/edits.h tests/yaml/shop_text.h tests/yaml/fuzz_read.c tests/yaml/fuzz_splice.c
