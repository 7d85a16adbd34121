libtui_a_SOURCES += \
	src/tui/edit/answers.c \
	src/tui/edit/bar.c \
	src/tui/edit/cell_entry.c \
	src/tui/edit/editing.h \
	src/tui/edit/export.c \
	src/tui/edit/feature.c \
	src/tui/edit/grid.c src/tui/edit/grid.h \
	src/tui/edit/grid_actions.c \
	src/tui/edit/grid_cursor.c \
	src/tui/edit/grid_draw.c \
	src/tui/edit/grid_plant.c \
	src/tui/edit/move.c src/tui/edit/move.h \
	src/tui/edit/outcome.c \
	src/tui/edit/outside.c \
	src/tui/edit/overview.c src/tui/edit/overview.h \
	src/tui/edit/paths.c src/tui/edit/paths.h \
	src/tui/edit/pick_job.c src/tui/edit/pick_job.h \
	src/tui/edit/plant_draw.c \
	src/tui/edit/plant_panel.c src/tui/edit/plant_panel.h \
	src/tui/edit/saving.c \
	src/tui/edit/setup_view.c src/tui/edit/setup_view.h \
	src/tui/edit/stage_panel.c src/tui/edit/stage_panel.h \
	src/tui/edit/typing.c src/tui/edit/typing.h \
	src/tui/edit/unsaved.c \
	src/tui/edit/what_if_keys.h \
	src/tui/prompt/job_label.c src/tui/prompt/job_label.h
