script_tests += tests/cli/commands_test.py tests/cli/manual_test.py tests/cli/reports_test.py \
	tests/cli/handouts_test.py tests/cli/morning_test.py
EXTRA_DIST += tests/cli/calling.py tests/cli/install-check
