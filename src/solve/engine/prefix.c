#include "solve/engine/prefix.h"

#include <assert.h>
#include <string.h>

Prefix prefix_new(const Model *model)
{
    const int jobs = model->job_count;
    const int stages = model->stage_count;
    const Prefix prefix = {.model = model,
                           .queues = NEW(JobIndex, jobs * stages),
                           .visitors = NEW(int, stages),
                           .settled = NEW(int, stages),
                           .tails = NEW(Tick, jobs * stages),
                           .free_at = NEW(Tick, stages * model->most_machines),
                           .ready = NEW(Tick, jobs),
                           .positions = NEW(Position, jobs),
                           .earliest = NEW(Tick, jobs),
                           .doubtful = NEW(Tick, jobs)};
    for (int i = jobs * stages - 1; i >= jobs; i--)
        prefix.tails[i - jobs] = prefix.tails[i] + model->times[i];
    for (JobIndex j = 0; j < jobs; j++)
        prefix.positions[j] = NONE;
    return prefix;
}

void prefix_free(const Prefix *prefix)
{
    void *const blocks[] = {prefix->queues,    prefix->visitors, prefix->settled,
                            prefix->tails,     prefix->free_at,  prefix->ready,
                            prefix->positions, prefix->earliest, prefix->doubtful};
    for (int i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

static void enqueue(Prefix *prefix, JobIndex job)
{
    const Model *model = prefix->model;
    for (StageIndex k = 0; k < model->stage_count; k++) {
        if (model_stage(model, k)[job] > 0)
            prefix->queues[k * model->job_count + prefix->visitors[k]++] = job;
    }
    prefix->job_count++;
}

static void dequeue_others(Prefix *prefix, const JobIndex *sequence, int length)
{
    const Model *model = prefix->model;
    for (JobIndex j = 0; j < model->job_count; j++) {
        const Position p = prefix->positions[j];
        prefix->positions[j] = p != NONE && p < length && sequence[p] == j ? p : NONE;
    }
    for (StageIndex k = 0; k < model->stage_count; k++) {
        JobIndex *queue = prefix->queues + k * model->job_count;
        int kept = 0;
        for (int i = 0; i < prefix->visitors[k]; i++) {
            queue[kept] = queue[i];
            kept += prefix->positions[queue[i]] != NONE;
        }
        prefix->visitors[k] = kept;
    }
    prefix->job_count = length;
}

void prefix_begin(Prefix *prefix, const JobIndex *sequence, int length)
{
    const Model *model = prefix->model;
    for (Position p = 0; p < length; p++) {
        if (prefix->positions[sequence[p]] == NONE)
            enqueue(prefix, sequence[p]);
        prefix->positions[sequence[p]] = p;
        prefix->ready[sequence[p]] = 0;
    }
    if (prefix->job_count > length)
        dequeue_others(prefix, sequence, length);
    memset(prefix->settled, 0, (size_t)model->stage_count * sizeof(int));
    memset(prefix->free_at, 0, (size_t)(model->stage_count * model->most_machines) * sizeof(Tick));
    prefix->bound = 0;
}

static bool served_before(const Prefix *prefix, JobIndex a, JobIndex b)
{
    return prefix->ready[a] < prefix->ready[b] ||
           (prefix->ready[a] == prefix->ready[b] && prefix->positions[a] < prefix->positions[b]);
}

/* Brings to the front, in order, those that are sure to come before any doubtful job. Only the
 * job being inserted can be doubtful at time 0. Returns how many. */
static int call_forward(const Prefix *prefix, JobIndex *queue, int count, Position position)
{
    const Tick *earliest = prefix->earliest;
    const Tick *doubtful = prefix->doubtful;
    Tick horizon = NEVER;
    int called = 0;
    for (int i = 0; i < count; i++)
        horizon = MIN(horizon, doubtful[queue[i]]);
    const Tick too_late = MAX(horizon, 1);
    for (int i = 0; i < count; i++) {
        const JobIndex job = queue[i];
        if (earliest[job] >= too_late || (horizon == 0 && prefix->positions[job] >= position))
            continue;
        int at = called++;
        queue[i] = queue[at];
        for (; at > 0 && served_before(prefix, job, queue[at - 1]); at--)
            queue[at] = queue[at - 1];
        queue[at] = job;
    }
    return called;
}

static void settle(Prefix *prefix, StageIndex stage, const JobIndex *jobs, int count)
{
    const Model *model = prefix->model;
    const Tick *times = model_stage(model, stage);
    const Tick *tails = prefix->tails + stage * model->job_count;
    const MachineIndex last = model->machines[stage] - 1;
    Tick *free_at = prefix->free_at + stage * model->most_machines;
    Tick bound = prefix->bound;
    for (int i = 0; i < count; i++) {
        const JobIndex job = jobs[i];
        const Tick end = MAX(prefix->ready[job], free_at[0]) + times[job];
        assert(prefix->doubtful[job] == NEVER);
        for (MachineIndex m = 0; m < last; m++)
            free_at[m] = MIN(MAX(free_at[m], end), free_at[m + 1]);
        free_at[last] = MAX(free_at[last], end);
        prefix->ready[job] = prefix->earliest[job] = end;
        bound = MAX(bound, end + tails[job]);
    }
    prefix->bound = bound;
    prefix->settled[stage] += count;
}

/* The machines must still do all the rest, and one of those jobs then has its tail to do. */
static void pass_unsettled(Prefix *prefix, StageIndex stage, const JobIndex *queue, int count)
{
    const Model *model = prefix->model;
    const Tick *times = model_stage(model, stage);
    const Tick *tails = prefix->tails + stage * model->job_count;
    const Tick *free_at = prefix->free_at + stage * model->most_machines;
    const Tick first_free = free_at[0];
    const int machines = model->machines[stage];
    Tick first_start = NEVER;
    Tick least_tail = NEVER;
    Tick sum = 0;
    for (int i = 0; i < count; i++) {
        const JobIndex job = queue[i];
        const Tick start = MAX(prefix->earliest[job], first_free);
        prefix->earliest[job] = prefix->doubtful[job] = start + times[job];
        first_start = MIN(first_start, start);
        least_tail = MIN(least_tail, tails[job]);
        sum += times[job];
    }
    for (MachineIndex m = 0; m < machines; m++)
        sum += MAX(free_at[m] - first_start, 0);
    prefix->bound = MAX(prefix->bound, first_start + (sum + least_tail + machines - 1) / machines);
}

void prefix_advance(Prefix *prefix, const JobIndex *sequence, Position position)
{
    const Model *model = prefix->model;
    const int length = prefix->job_count;
    assert(position < length);
    for (Position p = 0; p < length; p++) {
        prefix->earliest[sequence[p]] = prefix->ready[sequence[p]];
        prefix->doubtful[sequence[p]] = p == length - 1 ? 0 : NEVER;
    }
    for (StageIndex k = 0; k < model->stage_count; k++) {
        JobIndex *queue = prefix->queues + k * model->job_count + prefix->settled[k];
        const int count = prefix->visitors[k] - prefix->settled[k];
        const int called = call_forward(prefix, queue, count, position);
        settle(prefix, k, queue, called);
        if (called < count)
            pass_unsettled(prefix, k, queue + called, count - called);
    }
}
