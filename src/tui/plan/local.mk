libtui_a_SOURCES += \
	src/tui/plan/cost.c \
	src/tui/plan/down.c \
	src/tui/plan/feature.c \
	src/tui/plan/fit_view.c \
	src/tui/plan/held.c \
	src/tui/plan/new_order.c \
	src/tui/plan/now.c \
	src/tui/plan/overrun.c \
	src/tui/plan/place_view.c \
	src/tui/plan/planner.h \
	src/tui/plan/sheet.c \
	src/tui/plan/why_view.c
