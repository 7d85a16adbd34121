libcore_a_SOURCES += \
	src/format/chart/ticks.c src/format/chart/ticks.h
