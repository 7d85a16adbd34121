libcore_a_SOURCES += \
	src/desk/by_hand.c src/desk/by_hand.h \
	src/desk/commit.c src/desk/commit.h \
	src/desk/desk.c src/desk/desk.h \
	src/desk/edit.c src/desk/edit.h \
	src/desk/edit_plant.c \
	src/desk/edit_time.c \
	src/desk/heuristics.c \
	src/desk/parts.h \
	src/desk/recovery.c src/desk/recovery.h \
	src/desk/reload.c \
	src/desk/save.c src/desk/save.h \
	src/desk/scene.c src/desk/scene.h \
	src/desk/stage_trials.c src/desk/stage_trials.h \
	src/desk/what_if.c src/desk/what_if.h \
	src/desk/disk/autosave.c src/desk/disk/autosave.h \
	src/desk/disk/disk_file.c src/desk/disk/disk_file.h \
	src/desk/disk/file_watch.c src/desk/disk/file_watch.h \
	src/desk/disk/locked_file.c src/desk/disk/locked_file.h \
	src/desk/disk/offer.c src/desk/disk/offer.h \
	src/desk/disk/recovery_file.c src/desk/disk/recovery_file.h \
	src/desk/values/acceptable.c src/desk/values/acceptable.h \
	src/desk/values/clock_shift.c src/desk/values/clock_shift.h \
	src/desk/values/overtime.c src/desk/values/overtime.h \
	src/desk/values/setting.c src/desk/values/setting.h \
	src/desk/values/setting_type.c \
	src/desk/values/setup_table.c src/desk/values/setup_table.h \
	src/desk/values/skipped.c src/desk/values/skipped.h \
	src/desk/version/baseline.c src/desk/version/baseline.h \
	src/desk/version/changes.c src/desk/version/changes.h \
	src/desk/version/delta.c src/desk/version/delta.h \
	src/desk/version/edition.c src/desk/version/edition.h \
	src/desk/version/history.c src/desk/version/history.h \
	src/desk/version/match.c src/desk/version/match.h \
	src/desk/version/merge.c src/desk/version/merge.h \
	src/desk/version/merge_version.c \
	src/desk/version/planning.c src/desk/version/planning.h \
	src/desk/version/roster.c src/desk/version/roster.h \
	src/desk/version/shared.c src/desk/version/shared.h \
	src/desk/version/version.c src/desk/version/version.h \
	src/desk/work/activity.h \
	src/desk/work/candidates.c src/desk/work/candidates.h \
	src/desk/work/figures.c src/desk/work/figures.h \
	src/desk/work/results.c src/desk/work/results.h \
	src/desk/work/runner.c src/desk/work/runner.h \
	src/desk/work/solving.c src/desk/work/solving.h \
	src/desk/work/task.c src/desk/work/task.h \
	src/desk/work/viewpoint.c src/desk/work/viewpoint.h \
	src/desk/work/workspace.c src/desk/work/workspace.h
