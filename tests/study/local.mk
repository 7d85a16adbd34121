unit_tests += tests/study/comparison_test tests/study/generate_test tests/study/quiz_test \
	tests/study/statistics_test
tests_study_comparison_test_SOURCES = tests/study/comparison_test.c
tests_study_generate_test_SOURCES = tests/study/generate_test.c
tests_study_quiz_test_SOURCES = tests/study/quiz_test.c
tests_study_statistics_test_SOURCES = tests/study/statistics_test.c

script_tests += tests/study/compare_test.py tests/study/experiment_test.py \
	tests/study/generate_command_test.py tests/study/hardness_test.py
EXTRA_DIST += tests/study/studying.py
