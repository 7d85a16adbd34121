/* Work on a thread of its own, which its starter may walk away from at any moment.
 * A task wakes the event loop when it has news, through a Waker: a file descriptor for poll(). */
#ifndef DESK_WORK_TASK_H
#define DESK_WORK_TASK_H

#include "base/problem.h"

#include <stdatomic.h>

typedef struct Waker Waker;
typedef struct BackgroundTask BackgroundTask;

/* NULL if the process is out of file descriptors. */
Waker *waker_new(Problem *problem);
/* It lasts until its tasks have ended too. */
void waker_drop(Waker *waker);
int waker_fd(const Waker *waker);
void waker_wake(const Waker *waker);
/* Returns whether there was news. */
bool waker_clear(const Waker *waker);

typedef void TaskWork(BackgroundTask *task, void *data);
typedef void TaskRelease(void *data);

/* `data` is released, on either thread, once the work has ended and the task has been dropped. */
BackgroundTask *task_start(Waker *waker, TaskWork *work, TaskRelease *release, void *data);
void *task_data(const BackgroundTask *task);
/* Waits at most `seconds`, and returns whether the work has ended. */
bool task_wait(BackgroundTask *task, double seconds);
bool task_ended(BackgroundTask *task);
void task_stop(BackgroundTask *task);
/* Asks it to stop and lets go without waiting. NULL is ignored. */
void task_drop(BackgroundTask *task);

/* For the work itself. The loop is also woken when the work ends. */
const atomic_bool *task_stop_flag(const BackgroundTask *task);
void task_wake(const BackgroundTask *task);

#endif
