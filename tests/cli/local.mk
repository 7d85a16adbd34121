unit_tests += tests/cli/explain_test tests/cli/report_test
tests_cli_explain_test_SOURCES = tests/cli/explain_test.c
tests_cli_report_test_SOURCES = tests/cli/report_test.c

script_tests += tests/cli/commands_test.py tests/cli/manual_test.py tests/cli/reports_test.py
EXTRA_DIST += tests/cli/calling.py tests/cli/install-check
