# libtui.a is the viewer. Link it with $(CURSES_LIBS).
noinst_LIBRARIES += libtui.a
libtui_a_SOURCES = \
	src/tui/actions.c src/tui/actions.h \
	src/tui/app.c src/tui/app.h \
	src/tui/area.c \
	src/tui/bindings.c \
	src/tui/candidates.c src/tui/candidates.h \
	src/tui/canvas.c src/tui/canvas.h \
	src/tui/chart.h \
	src/tui/chart/chart.c \
	src/tui/chart/chart_view.c src/tui/chart/chart_view.h \
	src/tui/chart/hint.c \
	src/tui/chart/history.c \
	src/tui/chart/look.c \
	src/tui/chart/mouse.c \
	src/tui/chart/panels.c src/tui/chart/panels.h \
	src/tui/chart/route.c \
	src/tui/chart/runs.c \
	src/tui/chart/select.c \
	src/tui/chart/sentence.c \
	src/tui/chart/sequence.c \
	src/tui/chart/steps.c \
	src/tui/draw.c src/tui/draw.h \
	src/tui/feature.h \
	src/tui/field.c src/tui/field.h \
	src/tui/frame.c src/tui/frame.h \
	src/tui/gantt.h \
	src/tui/gantt/axis.c \
	src/tui/gantt/bar.c \
	src/tui/gantt/gantt.c \
	src/tui/gantt/lanes.c \
	src/tui/gantt/layout.c src/tui/gantt/layout.h \
	src/tui/gantt/margins.c \
	src/tui/gantt/occupancy.c \
	src/tui/gantt/parts.h \
	src/tui/gantt/skips.c \
	src/tui/header.c src/tui/header.h \
	src/tui/help.c src/tui/help.h \
	src/tui/key.c src/tui/key.h \
	src/tui/key_bar.c src/tui/key_bar.h \
	src/tui/loop.c src/tui/loop.h \
	src/tui/opening.c src/tui/opening.h \
	src/tui/pen.c \
	src/tui/picker.c src/tui/picker.h \
	src/tui/plot.c src/tui/plot.h \
	src/tui/prompt.h \
	src/tui/prompt_choice.c \
	src/tui/prompt_line.c \
	src/tui/prompt_list.c \
	src/tui/short_name.c src/tui/short_name.h \
	src/tui/style.c src/tui/style.h \
	src/tui/term/input.c src/tui/term/input.h \
	src/tui/term/pace.c src/tui/term/pace.h \
	src/tui/term/screen.c src/tui/term/screen.h \
	src/tui/term/signals.c src/tui/term/signals.h \
	src/tui/term/terminal.c src/tui/term/terminal.h \
	src/tui/term/theme.c src/tui/term/theme.h \
	src/tui/tui.c src/tui/tui.h \
	src/tui/view.h

include src/tui/edit/local.mk
include src/tui/study/local.mk
