libcli_a_SOURCES += \
	src/cli/study/compare.c \
	src/cli/study/experiment.c \
	src/cli/study/hardness.c \
	src/cli/study/present.c src/cli/study/present.h \
	src/cli/study/study_options.c src/cli/study/study_options.h
