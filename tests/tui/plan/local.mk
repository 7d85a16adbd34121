
script_tests += tests/tui/plan/actions_test.py tests/tui/plan/week_test.py
