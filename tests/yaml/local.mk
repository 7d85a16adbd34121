unit_tests += tests/yaml/random_edits_test
tests_yaml_random_edits_test_SOURCES = tests/yaml/random_edits_test.c \
	tests/yaml/edits.h tests/yaml/shop_text.h

EXTRA_DIST += src/format/yaml/.clang-format tests/yaml/samples \
	tests/yaml/fuzz_read.c tests/yaml/fuzz_splice.c
