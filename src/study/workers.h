/* Numbered tasks shared out among threads, which take them in ascending order. */
#ifndef STUDY_WORKERS_H
#define STUDY_WORKERS_H

#include <stdatomic.h>
#include <stdbool.h>

typedef void Task(void *context, int index);
typedef struct Workers Workers;

/* How a long study is run and watched. All zeros is a good default. */
typedef struct {
    int threads;             /* 0 for every core */
    const atomic_bool *stop; /* set it from any thread or a signal handler to end early */
    /* Called on the calling thread a few times a second. `fraction` is of the time that
     * the call will take, since tasks differ widely in size. */
    void (*on_progress)(void *context, double fraction, int done, int total);
    void *context;
} Observer;

static inline bool watch_stopped(const Observer *watch)
{
    return watch->stop && atomic_load(watch->stop);
}

/* Returns at once, unless no thread can be started: then it does all the tasks itself.
 * `threads` may be 0 for every core. End with workers_join(). */
Workers *workers_start(int count, int threads, Task *task, void *context);
/* Waits a fraction of a second at most. Returns whether any task is still unfinished. */
bool workers_busy(Workers *workers);
/* Waits for every task, and releases the workers. */
void workers_join(Workers *workers);

#endif
