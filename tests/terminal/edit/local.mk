script_tests += tests/terminal/edit/editing_test.py tests/terminal/edit/saving_test.py
