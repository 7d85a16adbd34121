libtui_a_SOURCES += \
	src/tui/edit/feature.c
