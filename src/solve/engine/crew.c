#include "solve/engine/crew.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/thread.h"

#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>

/* Waking a thread takes about as long as a small task, so a waiting one stays awake this long. */
#define AWAKE_SECONDS 100e-6

typedef struct {
    Crew *crew;
    int number;
    pthread_t thread;
} Member;

struct Crew {
    CrewTask *task;
    void *context;
    Member *members;
    int started;
    atomic_int round;   /* odd while a task is on offer; negative to go home */
    atomic_int working; /* members inside the task */
    pthread_mutex_t lock;
    pthread_cond_t changed;
};

static void announce(Crew *crew)
{
    pthread_mutex_lock(&crew->lock);
    pthread_cond_broadcast(&crew->changed);
    pthread_mutex_unlock(&crew->lock);
}

/* Waits until `value` is no longer `stale`, and returns it. */
static int await_change(Crew *crew, const atomic_int *value, int stale)
{
    const double bedtime = clock_now() + AWAKE_SECONDS;
    while (atomic_load(value) == stale && clock_now() < bedtime)
        sched_yield();
    if (atomic_load(value) == stale) {
        pthread_mutex_lock(&crew->lock);
        while (atomic_load(value) == stale)
            pthread_cond_wait(&crew->changed, &crew->lock);
        pthread_mutex_unlock(&crew->lock);
    }
    return atomic_load(value);
}

static void *serve(void *argument)
{
    const Member *member = argument;
    Crew *crew = member->crew;
    for (int round = 0; (round = await_change(crew, &crew->round, round)) >= 0;) {
        if (round % 2 == 0)
            continue;
        atomic_fetch_add(&crew->working, 1);
        if (atomic_load(&crew->round) == round)
            crew->task(crew->context, member->number);
        atomic_fetch_sub(&crew->working, 1);
        announce(crew);
    }
    return NULL;
}

Crew *crew_new(int size, CrewTask *task, void *context)
{
    Crew *crew = NEW(Crew, 1);
    crew->task = task;
    crew->context = context;
    crew->members = NEW(Member, size);
    pthread_mutex_init(&crew->lock, NULL);
    pthread_cond_init(&crew->changed, NULL);
    for (; crew->started + 1 < size; crew->started++) {
        Member *member = &crew->members[crew->started];
        *member = (Member){.crew = crew, .number = crew->started + 1};
        if (!thread_start(&member->thread, serve, member))
            break;
    }
    return crew;
}

void crew_free(Crew *crew)
{
    if (!crew)
        return;
    atomic_store(&crew->round, -1);
    announce(crew);
    for (int i = 0; i < crew->started; i++)
        pthread_join(crew->members[i].thread, NULL);
    pthread_cond_destroy(&crew->changed);
    pthread_mutex_destroy(&crew->lock);
    free(crew->members);
    free(crew);
}

void crew_run(Crew *crew)
{
    const int round = atomic_load(&crew->round) % (1 << 30) + 1;
    atomic_store(&crew->round, round);
    announce(crew);
    crew->task(crew->context, 0);
    atomic_store(&crew->round, round + 1);
    for (int working = atomic_load(&crew->working); working > 0;)
        working = await_change(crew, &crew->working, working);
}
