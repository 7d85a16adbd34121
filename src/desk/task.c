#include "desk/task.h"

#include "base/thread.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { NANOSECONDS = 1000000000 };

struct Bell {
    atomic_int holders;
    int pipe[2];
};

struct Task {
    atomic_int holders;
    Bell *bell;
    TaskWork *work;
    TaskRelease *release;
    void *data;
    atomic_bool stop;
    pthread_mutex_t lock;
    pthread_cond_t ending;
    bool ended;
};

Bell *bell_new(Problem *problem)
{
    Bell *bell = NEW(Bell, 1);
    atomic_init(&bell->holders, 1);
    if (pipe2(bell->pipe, O_CLOEXEC | O_NONBLOCK) == 0)
        return bell;
    problem_set(problem, "cannot start background work: %s", strerror(errno));
    free(bell);
    return NULL;
}

void bell_drop(Bell *bell)
{
    if (atomic_fetch_sub(&bell->holders, 1) > 1)
        return;
    close(bell->pipe[0]);
    close(bell->pipe[1]);
    free(bell);
}

int bell_fd(const Bell *bell)
{
    return bell->pipe[0];
}

bool bell_silence(const Bell *bell)
{
    char rings[256];
    bool rang = false;
    while (read(bell->pipe[0], rings, sizeof rings) > 0)
        rang = true;
    return rang;
}

void task_ring(const Task *task)
{
    /* A full pipe is already ringing. */
    while (write(task->bell->pipe[1], "", 1) < 0 && errno == EINTR)
        continue;
}

static void let_go(Task *task)
{
    if (atomic_fetch_sub(&task->holders, 1) > 1)
        return;
    task->release(task->data);
    bell_drop(task->bell);
    pthread_cond_destroy(&task->ending);
    pthread_mutex_destroy(&task->lock);
    free(task);
}

static void work_to_the_end(Task *task)
{
    task->work(task, task->data);
    pthread_mutex_lock(&task->lock);
    task->ended = true;
    task_ring(task);
    pthread_cond_signal(&task->ending);
    pthread_mutex_unlock(&task->lock);
}

static void *thread_main(void *task)
{
    work_to_the_end(task);
    let_go(task);
    return NULL;
}

static bool start_thread(Task *task)
{
    pthread_t thread;
    const bool started = thread_start(&thread, thread_main, task);
    if (started)
        pthread_detach(thread);
    return started;
}

Task *task_start(Bell *bell, TaskWork *work, TaskRelease *release, void *data)
{
    Task *task = NEW(Task, 1);
    *task = (Task){.holders = 2, .bell = bell, .work = work, .release = release, .data = data};
    atomic_fetch_add(&bell->holders, 1);
    pthread_condattr_t steady;
    pthread_condattr_init(&steady);
    pthread_condattr_setclock(&steady, CLOCK_MONOTONIC);
    pthread_cond_init(&task->ending, &steady);
    pthread_condattr_destroy(&steady);
    pthread_mutex_init(&task->lock, NULL);
    if (!start_thread(task)) {
        atomic_store(&task->holders, 1);
        work_to_the_end(task);
    }
    return task;
}

void *task_data(const Task *task)
{
    return task->data;
}

bool task_wait(Task *task, double seconds)
{
    struct timespec deadline;
    clock_gettime(CLOCK_MONOTONIC, &deadline);
    const long long nanoseconds = deadline.tv_nsec + (long long)(seconds * NANOSECONDS);
    deadline.tv_sec += nanoseconds / NANOSECONDS;
    deadline.tv_nsec = nanoseconds % NANOSECONDS;
    pthread_mutex_lock(&task->lock);
    while (!task->ended && seconds > 0 &&
           pthread_cond_timedwait(&task->ending, &task->lock, &deadline) == 0)
        continue;
    const bool ended = task->ended;
    pthread_mutex_unlock(&task->lock);
    return ended;
}

bool task_ended(Task *task)
{
    return task_wait(task, 0);
}

void task_stop(Task *task)
{
    atomic_store(&task->stop, true);
}

const atomic_bool *task_stop_flag(const Task *task)
{
    return &task->stop;
}

void task_drop(Task *task)
{
    if (!task)
        return;
    task_stop(task);
    let_go(task);
}
