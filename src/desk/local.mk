libcore_a_SOURCES += \
	src/desk/by_hand.c src/desk/by_hand.h \
	src/desk/candidates.c src/desk/candidates.h \
	src/desk/changes.c src/desk/changes.h \
	src/desk/desk.c src/desk/desk.h \
	src/desk/disk_file.c src/desk/disk_file.h \
	src/desk/edit.c src/desk/edit.h \
	src/desk/edit_time.c \
	src/desk/history.c src/desk/history.h \
	src/desk/match.c src/desk/match.h \
	src/desk/merge.c src/desk/merge.h \
	src/desk/delta.c src/desk/delta.h \
	src/desk/planning.c src/desk/planning.h \
	src/desk/recover.h \
	src/desk/recovery.c src/desk/recovery.h \
	src/desk/recovery_file.c src/desk/recovery_file.h \
	src/desk/reload.c \
	src/desk/running.c \
	src/desk/save.c src/desk/save.h \
	src/desk/scene.c src/desk/scene.h \
	src/desk/shared.c src/desk/shared.h \
	src/desk/slot.c src/desk/slot.h \
	src/desk/solving.c src/desk/solving.h \
	src/desk/stage_trials.c src/desk/stage_trials.h \
	src/desk/state.h \
	src/desk/task.c src/desk/task.h \
	src/desk/undo.c \
	src/desk/what_if.c src/desk/what_if.h
