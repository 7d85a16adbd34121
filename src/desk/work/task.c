#include "desk/work/task.h"

#include "base/system.h"
#include "base/thread.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

struct Waker {
    atomic_int holders;
    int pipe[2];
};

struct BackgroundTask {
    atomic_int holders;
    Waker *waker;
    TaskWork *work;
    TaskRelease *release;
    void *data;
    atomic_bool stop;
    pthread_mutex_t lock;
    pthread_cond_t ending;
    bool ended;
};

Waker *waker_new(Problem *problem)
{
    Waker *waker = NEW(Waker, 1);
    atomic_init(&waker->holders, 1);
    if (system_pipe(waker->pipe, false))
        return waker;
    problem_set(problem, "cannot start background work: %s", strerror(errno));
    free(waker);
    return NULL;
}

void waker_drop(Waker *waker)
{
    if (atomic_fetch_sub(&waker->holders, 1) > 1)
        return;
    close(waker->pipe[0]);
    close(waker->pipe[1]);
    free(waker);
}

int waker_fd(const Waker *waker)
{
    return waker->pipe[0];
}

bool waker_clear(const Waker *waker)
{
    char bytes[256];
    bool woken = false;
    while (read(waker->pipe[0], bytes, sizeof bytes) > 0)
        woken = true;
    return woken;
}

void waker_wake(const Waker *waker)
{
    /* A full pipe is readable already. */
    while (write(waker->pipe[1], "", 1) < 0 && errno == EINTR)
        continue;
}

void task_wake(const BackgroundTask *task)
{
    waker_wake(task->waker);
}

static void let_go(BackgroundTask *task)
{
    if (atomic_fetch_sub(&task->holders, 1) > 1)
        return;
    task->release(task->data);
    waker_drop(task->waker);
    pthread_cond_destroy(&task->ending);
    pthread_mutex_destroy(&task->lock);
    free(task);
}

static void work_to_the_end(BackgroundTask *task)
{
    task->work(task, task->data);
    pthread_mutex_lock(&task->lock);
    task->ended = true;
    task_wake(task);
    pthread_cond_signal(&task->ending);
    pthread_mutex_unlock(&task->lock);
}

static void *thread_main(void *task)
{
    work_to_the_end(task);
    let_go(task);
    return NULL;
}

static bool start_thread(BackgroundTask *task)
{
    pthread_t thread;
    const bool started = thread_start(&thread, thread_main, task);
    if (started)
        pthread_detach(thread);
    return started;
}

BackgroundTask *task_start(Waker *waker, TaskWork *work, TaskRelease *release, void *data)
{
    BackgroundTask *task = NEW(BackgroundTask, 1);
    *task = (BackgroundTask){
        .holders = 2, .waker = waker, .work = work, .release = release, .data = data};
    atomic_fetch_add(&waker->holders, 1);
    system_condition_init(&task->ending);
    pthread_mutex_init(&task->lock, NULL);
    if (!start_thread(task)) {
        atomic_store(&task->holders, 1);
        work_to_the_end(task);
    }
    return task;
}

void *task_data(const BackgroundTask *task)
{
    return task->data;
}

bool task_wait(BackgroundTask *task, double seconds)
{
    const struct timespec deadline = system_deadline(seconds);
    pthread_mutex_lock(&task->lock);
    while (!task->ended && seconds > 0 &&
           pthread_cond_timedwait(&task->ending, &task->lock, &deadline) == 0)
        continue;
    const bool ended = task->ended;
    pthread_mutex_unlock(&task->lock);
    return ended;
}

bool task_ended(BackgroundTask *task)
{
    return task_wait(task, 0);
}

void task_stop(BackgroundTask *task)
{
    atomic_store(&task->stop, true);
}

const atomic_bool *task_stop_flag(const BackgroundTask *task)
{
    return &task->stop;
}

void task_drop(BackgroundTask *task)
{
    if (!task)
        return;
    task_stop(task);
    let_go(task);
}
