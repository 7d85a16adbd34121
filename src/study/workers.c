#include "study/workers.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/thread.h"

#include <time.h>

enum { WAIT_NANOSECONDS = 200000000, NANOSECONDS = 1000000000 };

struct Workers {
    Task *task;
    void *context;
    int count;
    atomic_int next, finished;
    pthread_mutex_t lock;
    pthread_cond_t all_finished;
    pthread_t *threads;
    int thread_count;
};

static void *work(void *argument)
{
    Workers *workers = argument;
    for (int index; (index = atomic_fetch_add(&workers->next, 1)) < workers->count;) {
        workers->task(workers->context, index);
        atomic_fetch_add(&workers->finished, 1);
    }
    pthread_mutex_lock(&workers->lock);
    pthread_cond_signal(&workers->all_finished);
    pthread_mutex_unlock(&workers->lock);
    return NULL;
}

Workers *workers_start(int count, int threads, Task *task, void *context)
{
    Workers *workers = NEW(Workers, 1);
    workers->task = task;
    workers->context = context;
    workers->count = count;
    pthread_mutex_init(&workers->lock, NULL);
    pthread_cond_init(&workers->all_finished, NULL);

    const int wanted = threads > 0 ? threads : core_count();
    workers->threads = NEW(pthread_t, wanted);
    while (workers->thread_count < MIN(wanted, count) &&
           thread_start(&workers->threads[workers->thread_count], work, workers))
        workers->thread_count++;
    if (workers->thread_count == 0)
        work(workers);
    return workers;
}

bool workers_busy(Workers *workers)
{
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += WAIT_NANOSECONDS;
    until.tv_sec += until.tv_nsec / NANOSECONDS;
    until.tv_nsec %= NANOSECONDS;

    pthread_mutex_lock(&workers->lock);
    if (atomic_load(&workers->finished) < workers->count)
        pthread_cond_timedwait(&workers->all_finished, &workers->lock, &until);
    pthread_mutex_unlock(&workers->lock);
    return atomic_load(&workers->finished) < workers->count;
}

void workers_join(Workers *workers)
{
    for (int i = 0; i < workers->thread_count; i++)
        pthread_join(workers->threads[i], NULL);
    pthread_cond_destroy(&workers->all_finished);
    pthread_mutex_destroy(&workers->lock);
    free(workers->threads);
    free(workers);
}
