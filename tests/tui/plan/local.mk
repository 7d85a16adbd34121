unit_tests += tests/tui/plan/forecast_test
tests_tui_plan_forecast_test_LDADD = libtui.a $(LDADD)

script_tests += tests/tui/plan/actions_test.py tests/tui/plan/week_test.py
