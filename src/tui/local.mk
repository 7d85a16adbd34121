# libtui.a is the viewer. Link it with $(CURSES_LIBS).
noinst_LIBRARIES += libtui.a
libtui_a_SOURCES = \
	src/tui/app/actions.c src/tui/app/actions.h \
	src/tui/app/app.c src/tui/app/app.h \
	src/tui/app/feature.h \
	src/tui/app/frame.c src/tui/app/frame.h \
	src/tui/app/help.c src/tui/app/help.h \
	src/tui/app/key_bar.c src/tui/app/key_bar.h \
	src/tui/app/loop.c src/tui/app/loop.h \
	src/tui/app/view.h \
	src/tui/bindings.c \
	src/tui/chart/chart.c src/tui/chart/chart.h \
	src/tui/chart/chart_view.c src/tui/chart/chart_view.h \
	src/tui/chart/hint.c \
	src/tui/chart/history.c \
	src/tui/chart/look.c \
	src/tui/chart/mouse.c \
	src/tui/chart/orders.c src/tui/chart/orders.h \
	src/tui/chart/orders_sort.c \
	src/tui/chart/planning.c \
	src/tui/chart/panels.c src/tui/chart/panels.h \
	src/tui/chart/route.c \
	src/tui/chart/runs.c \
	src/tui/chart/select.c \
	src/tui/chart/sentence.c \
	src/tui/chart/sequence.c \
	src/tui/chart/steps.c \
	src/tui/draw/area.c \
	src/tui/draw/canvas.c src/tui/draw/canvas.h \
	src/tui/draw/draw.c src/tui/draw/draw.h \
	src/tui/draw/pen.c \
	src/tui/draw/short_name.c src/tui/draw/short_name.h \
	src/tui/draw/style.c src/tui/draw/style.h \
	src/tui/draw/times.c src/tui/draw/times.h \
	src/tui/gantt/axis.c \
	src/tui/gantt/bar.c \
	src/tui/gantt/closed.c \
	src/tui/gantt/foot.c \
	src/tui/gantt/gantt.c src/tui/gantt/gantt.h \
	src/tui/gantt/layout.c src/tui/gantt/layout.h \
	src/tui/gantt/legend.c \
	src/tui/gantt/margins.c \
	src/tui/gantt/occupancy.c \
	src/tui/gantt/parts.h \
	src/tui/gantt/skips.c \
	src/tui/gantt/tracks.c \
	src/tui/opening.c src/tui/opening.h \
	src/tui/picker.c src/tui/picker.h \
	src/tui/prompt/choice.c \
	src/tui/prompt/field.c src/tui/prompt/field.h \
	src/tui/prompt/line.c \
	src/tui/prompt/list.c \
	src/tui/prompt/prompt.h \
	src/tui/term/input.c src/tui/term/input.h \
	src/tui/term/key.c src/tui/term/key.h \
	src/tui/term/pace.c src/tui/term/pace.h \
	src/tui/term/screen.c src/tui/term/screen.h \
	src/tui/term/signals.c src/tui/term/signals.h \
	src/tui/term/terminal.c src/tui/term/terminal.h \
	src/tui/term/theme.c src/tui/term/theme.h \
	src/tui/tui.c src/tui/tui.h \
	src/tui/widget/candidates.c src/tui/widget/candidates.h \
	src/tui/widget/header.c src/tui/widget/header.h \
	src/tui/widget/plot.c src/tui/widget/plot.h

include src/tui/edit/local.mk
include src/tui/plan/local.mk
include src/tui/study/local.mk
