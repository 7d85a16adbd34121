EXTRA_DIST += tests/terminal/harness.py

include tests/terminal/edit/local.mk
include tests/terminal/study/local.mk
