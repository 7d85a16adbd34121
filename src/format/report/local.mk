libcore_a_SOURCES += \
	src/format/escape.c src/format/escape.h \
	src/format/report/explain.c src/format/report/explain.h \
	src/format/report/palette.c src/format/report/palette.h \
	src/format/report/report.h \
	src/format/report/svg.c src/format/report/svg.h \
	src/format/report/ticks.c src/format/report/ticks.h \
	src/format/report/wrap.c src/format/report/wrap.h
