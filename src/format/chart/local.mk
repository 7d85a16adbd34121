libcore_a_SOURCES += \
	src/format/chart/labels.c src/format/chart/labels.h \
	src/format/chart/ticks.c src/format/chart/ticks.h \
	src/format/chart/timeline.c src/format/chart/timeline.h \
	src/format/chart/timeline_ticks.c
