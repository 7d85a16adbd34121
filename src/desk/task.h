/* Work on a thread of its own, which its starter may walk away from at any moment.
 * A task rings a bell when it has news; the bell is a file descriptor for poll(). */
#ifndef DESK_TASK_H
#define DESK_TASK_H

#include "base/problem.h"

#include <stdatomic.h>

typedef struct Bell Bell;
typedef struct Task Task;

/* NULL if the process is out of file descriptors. */
Bell *bell_new(Problem *problem);
/* It lasts until its tasks have ended too. */
void bell_drop(Bell *bell);
int bell_fd(const Bell *bell);
/* Returns whether it was ringing. */
bool bell_silence(const Bell *bell);

typedef void TaskWork(Task *task, void *data);
typedef void TaskRelease(void *data);

/* `data` is released, on either thread, once the work has ended and the task has been dropped. */
Task *task_start(Bell *bell, TaskWork *work, TaskRelease *release, void *data);
void *task_data(const Task *task);
/* Waits at most `seconds`, and returns whether the work has ended. */
bool task_wait(Task *task, double seconds);
bool task_ended(Task *task);
void task_stop(Task *task);
/* Asks it to stop and lets go without waiting. NULL is ignored. */
void task_drop(Task *task);

/* For the work itself. The bell also rings when the work ends. */
const atomic_bool *task_stop_flag(const Task *task);
void task_ring(const Task *task);

#endif
