unit_tests += tests/terminal/input_test
tests_terminal_input_test_LDADD = libtui.a $(LDADD)

unit_tests += tests/terminal/short_name_test
tests_terminal_short_name_test_LDADD = libtui.a $(LDADD)

script_tests += \
	tests/terminal/citizen.py \
	tests/terminal/looking.py \
	tests/terminal/random_keys.py \
	tests/terminal/stepping.py
EXTRA_DIST += tests/terminal/harness.py tests/terminal/measure.py

include tests/terminal/edit/local.mk
include tests/terminal/study/local.mk
