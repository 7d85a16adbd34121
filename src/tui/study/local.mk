libtui_a_SOURCES += \
	src/tui/study/feature.c
