libcore_a_SOURCES += \
	src/desk/acceptable.c src/desk/acceptable.h \
	src/desk/autosave.c src/desk/autosave.h \
	src/desk/baseline.c src/desk/baseline.h \
	src/desk/by_hand.c src/desk/by_hand.h \
	src/desk/candidates.c src/desk/candidates.h \
	src/desk/changes.c src/desk/changes.h \
	src/desk/clock_shift.c src/desk/clock_shift.h \
	src/desk/commit.c src/desk/commit.h \
	src/desk/delta.c src/desk/delta.h \
	src/desk/desk.c src/desk/desk.h \
	src/desk/disk_file.c src/desk/disk_file.h \
	src/desk/edit.c src/desk/edit.h \
	src/desk/edit_plant.c \
	src/desk/edit_time.c \
	src/desk/edition.c src/desk/edition.h \
	src/desk/figures.c src/desk/figures.h \
	src/desk/heuristics.c \
	src/desk/history.c src/desk/history.h \
	src/desk/locked_file.c src/desk/locked_file.h \
	src/desk/match.c src/desk/match.h \
	src/desk/merge.c src/desk/merge.h \
	src/desk/merge_version.c \
	src/desk/news.c src/desk/news.h \
	src/desk/offer.c src/desk/offer.h \
	src/desk/overtime.c src/desk/overtime.h \
	src/desk/parts.h \
	src/desk/planning.c src/desk/planning.h \
	src/desk/recovery.c src/desk/recovery.h \
	src/desk/recovery_file.c src/desk/recovery_file.h \
	src/desk/reload.c \
	src/desk/results.c src/desk/results.h \
	src/desk/roster.c src/desk/roster.h \
	src/desk/runner.c src/desk/runner.h \
	src/desk/save.c src/desk/save.h \
	src/desk/scene.c src/desk/scene.h \
	src/desk/setting.c src/desk/setting.h \
	src/desk/setting_type.c \
	src/desk/setup_table.c src/desk/setup_table.h \
	src/desk/shared.c src/desk/shared.h \
	src/desk/skipped.c src/desk/skipped.h \
	src/desk/solving.c src/desk/solving.h \
	src/desk/stage_trials.c src/desk/stage_trials.h \
	src/desk/task.c src/desk/task.h \
	src/desk/version.c src/desk/version.h \
	src/desk/viewpoint.c src/desk/viewpoint.h \
	src/desk/file_watch.c src/desk/file_watch.h \
	src/desk/what_if.c src/desk/what_if.h \
	src/desk/workspace.c src/desk/workspace.h
