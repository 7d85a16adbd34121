libcli_a_SOURCES += \
	src/cli/study/compare.c \
	src/cli/study/experiment.c \
	src/cli/study/hardness.c
