script_tests += tests/tui/study/compare_view_test.py tests/tui/study/quiz_view_test.py
script_tests += tests/tui/term/typing_test.py
EXTRA_DIST += tests/support/pseudo_terminal.py
script_tests += tests/tui/import/import_view_test.py
