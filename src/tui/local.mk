# libtui.a is the viewer. Link it with $(CURSES_LIBS).
noinst_LIBRARIES += libtui.a
libtui_a_SOURCES = \
	src/tui/app.h \
	src/tui/candidates.h \
	src/tui/canvas.h \
	src/tui/chart.h \
	src/tui/draw.h \
	src/tui/feature.h \
	src/tui/gantt.h \
	src/tui/header.h \
	src/tui/key.h \
	src/tui/prompt.h \
	src/tui/style.h \
	src/tui/tui.h \
	src/tui/view.h

include src/tui/edit/local.mk
include src/tui/study/local.mk
