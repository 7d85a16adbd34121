unit_tests += tests/tui/chart/chart_test
tests_tui_chart_chart_test_LDADD = libtui.a $(LDADD) $(CURSES_LIBS)

script_tests += tests/tui/chart/planning_test.py tests/tui/chart/plant_test.py
EXTRA_DIST += tests/tui/chart/small-plant.yaml
