libtui_a_SOURCES += \
	src/tui/app/keymap.c src/tui/app/keymap.h \
	src/tui/app/menu.c src/tui/app/menu.h \
	src/tui/features.c \
	src/tui/prompt/complete.c src/tui/prompt/complete.h \
	src/tui/study/compare.c src/tui/study/compare.h \
	src/tui/study/compare_draw.c \
	src/tui/study/feature.c \
	src/tui/study/pair.c src/tui/study/pair.h \
	src/tui/study/quiz_draw.c \
	src/tui/study/quiz_view.c src/tui/study/quiz_view.h \
	src/tui/study/titled_chart.c src/tui/study/titled_chart.h \
	src/tui/study/versus.c src/tui/study/versus.h
include src/tui/import/local.mk
