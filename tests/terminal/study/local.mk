script_tests += tests/terminal/study/compare_view_test.py tests/terminal/study/quiz_view_test.py
