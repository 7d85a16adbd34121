unit_tests += tests/tui/term/input_test
tests_tui_term_input_test_LDADD = libtui.a $(LDADD)

unit_tests += tests/tui/draw/short_name_test
tests_tui_draw_short_name_test_LDADD = libtui.a $(LDADD)

script_tests += \
	tests/tui/citizen.py \
	tests/tui/looking.py \
	tests/tui/random_keys.py \
	tests/tui/stepping.py
EXTRA_DIST += tests/tui/harness.py tests/tui/measure.py

include tests/tui/chart/local.mk
include tests/tui/edit/local.mk
include tests/tui/plan/local.mk
include tests/tui/study/local.mk
