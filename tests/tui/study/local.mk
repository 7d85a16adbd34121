script_tests += tests/tui/study/compare_view_test.py tests/tui/study/quiz_view_test.py
