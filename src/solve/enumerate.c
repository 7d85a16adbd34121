#include "solve/enumerate.h"

#include "shop/plan.h"
#include "solve/scorer.h"

#include <string.h>

enum { BATCHES_A_DELIVERY = 32 };

static void swap(JobIndex *a, JobIndex *b)
{
    const JobIndex held = *a;
    *a = *b;
    *b = held;
}

/* Steps to the next sequence in dictionary order; false after the last. */
static bool advance(JobIndex *sequence, int length)
{
    Position pivot = length - 2;
    while (pivot >= 0 && sequence[pivot] > sequence[pivot + 1])
        pivot--;
    if (pivot < 0)
        return false;
    Position above = length - 1;
    while (sequence[above] < sequence[pivot])
        above--;
    swap(&sequence[pivot], &sequence[above]);
    for (Position a = pivot + 1, b = length - 1; a < b; a++, b--)
        swap(&sequence[a], &sequence[b]);
    return true;
}

/* `first` is NONE for any. */
bool enumerate_starting_with(const Shop *shop, JobIndex first, MakespanSink *sink, void *context)
{
    const int fixed = first != NONE;
    const int jobs = shop->job_count;
    Scorer scorer = scorer_new(shop, ENGINE_FASTEST);
    const Scored *trials = scorer.trials;
    Plan *next = plan_new(PLAN_FORWARD, jobs, 0);
    Time makespans[BATCHES_A_DELIVERY * BATCH_SIZE];
    int held = 0;
    bool wanted = true;
    if (fixed)
        sequence_move(next->jobs, first, 0);
    for (bool more = true; more && wanted;) {
        int count = 0;
        for (; more && count < BATCH_SIZE; more = advance(next->jobs + fixed, jobs - fixed))
            memcpy(trials[count++].sequence, next->jobs, (size_t)jobs * sizeof(JobIndex));
        scorer_run(&scorer, count);
        for (int t = 0; t < count; t++)
            makespans[held++] = trials[t].score.makespan;
        if (!more || held == COUNT_OF(makespans)) {
            wanted = sink(context, makespans, held);
            held = 0;
        }
    }
    plan_free(next);
    scorer_free(&scorer);
    return wanted;
}

bool enumerate_sequences(const Shop *shop, MakespanSink *sink, void *context)
{
    return enumerate_starting_with(shop, NONE, sink, context);
}
