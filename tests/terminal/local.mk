include tests/terminal/edit/local.mk
include tests/terminal/study/local.mk
