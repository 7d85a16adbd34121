script_tests += tests/tui/edit/editing_test.py tests/tui/edit/plant_editing_test.py tests/tui/edit/saving_test.py
