/* One run of a heuristic in the background. End it with task_drop(). */
#ifndef DESK_WORK_SOLVING_H
#define DESK_WORK_SOLVING_H

#include "desk/work/activity.h"
#include "desk/version/shared.h"
#include "desk/work/task.h"
#include "solve/solve.h"

/* Copies the options, with their start and choices. */
BackgroundTask *solving_start(Waker *waker, Snapshot *snapshot, Heuristic heuristic,
                              const SolveOptions *options);
Activity solving_activity(const BackgroundTask *task);
/* The best whole plan so far, for the caller to drop; NULL if none is new since the last call. */
SharedRun *solving_take_best(const BackgroundTask *task);
/* The result, for the caller to drop; NULL until the task has ended. */
SharedRun *solving_take_result(BackgroundTask *task);
/* How long a task that has ended took. */
double solving_seconds(const BackgroundTask *task);

#endif
