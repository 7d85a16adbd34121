unit_tests += tests/format/yaml/limits_test
tests_format_yaml_limits_test_SOURCES = tests/format/yaml/limits_test.c
unit_tests += tests/format/yaml/random_edits_test
tests_format_yaml_random_edits_test_SOURCES = tests/format/yaml/random_edits_test.c
unit_tests += tests/format/yaml/read_test
tests_format_yaml_read_test_SOURCES = tests/format/yaml/read_test.c
unit_tests += tests/format/yaml/saved_plan_test
tests_format_yaml_saved_plan_test_SOURCES = tests/format/yaml/saved_plan_test.c
unit_tests += tests/format/yaml/splice_test
tests_format_yaml_splice_test_SOURCES = tests/format/yaml/splice_test.c
unit_tests += tests/format/yaml/read_plant_test
tests_format_yaml_read_plant_test_SOURCES = tests/format/yaml/read_plant_test.c
unit_tests += tests/format/yaml/splice_plant_test
tests_format_yaml_splice_plant_test_SOURCES = tests/format/yaml/splice_plant_test.c
script_tests += tests/format/yaml/schema_test.py

EXTRA_DIST += tests/format/yaml/samples \
	tests/format/yaml/plant_edits.h tests/format/yaml/saving.h \
	tests/format/yaml/edits.h tests/format/yaml/shop_text.h tests/format/yaml/fuzz_read.c tests/format/yaml/fuzz_splice.c
