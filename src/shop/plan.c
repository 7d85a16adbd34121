#include "shop/plan.h"

#include <assert.h>
#include <string.h>

static size_t place_count(const Plan *plan)
{
    return (size_t)plan->row_count * (size_t)plan->length;
}

Plan *plan_new(PlanKind kind, int length, int stage_count)
{
    Plan *plan = NEW(Plan, 1);
    *plan = (Plan){kind, length, kind == PLAN_BY_STAGE ? stage_count : 1, NULL, NULL};
    plan->jobs = NEW(JobIndex, place_count(plan));
    for (int row = 0; row < plan->row_count; row++) {
        for (Position p = 0; p < length; p++)
            plan_row(plan, row)[p] = p;
    }
    return plan;
}

Plan *plan_of_sequence(PlanKind kind, const JobIndex *sequence, int length)
{
    Plan *plan = NEW(Plan, 1);
    *plan = (Plan){kind, length, 1, CLONE(sequence, length), NULL};
    return plan;
}

Plan *plan_clone(const Plan *plan)
{
    if (!plan)
        return NULL;
    Plan *copy = CLONE(plan, 1);
    copy->jobs = CLONE(plan->jobs, place_count(plan));
    copy->machines = plan->machines ? CLONE(plan->machines, place_count(plan)) : NULL;
    return copy;
}

void plan_free(Plan *plan)
{
    if (!plan)
        return;
    free(plan->jobs);
    free(plan->machines);
    free(plan);
}

bool plan_equal(const Plan *a, const Plan *b)
{
    if (!a || !b)
        return a == b;
    bool same = a->kind == b->kind && a->length == b->length && a->row_count == b->row_count &&
                memcmp(a->jobs, b->jobs, place_count(a) * sizeof(JobIndex)) == 0;
    for (StageIndex k = 0; same && (a->machines || b->machines) && k < a->row_count; k++) {
        for (JobIndex j = 0; same && j < a->length; j++)
            same = plan_machine(a, j, k) == plan_machine(b, j, k);
    }
    return same;
}

bool plan_fits(const Plan *plan, const Shop *shop)
{
    bool fits = plan->length == shop->job_count &&
                plan->row_count == (plan->kind == PLAN_BY_STAGE ? shop->stage_count : 1);
    int *rows_seen = NEW(int, shop->job_count);
    for (int row = 0; fits && row < plan->row_count; row++) {
        for (Position p = 0; fits && p < plan->length; p++) {
            const JobIndex job = plan_row(plan, row)[p];
            fits = job >= 0 && job < shop->job_count && rows_seen[job]++ == row &&
                   (!plan->machines ||
                    (plan_machine(plan, job, row) >= NONE &&
                     plan_machine(plan, job, row) < shop->stages[row].machine_count));
        }
    }
    free(rows_seen);
    return fits;
}

void plan_name_machine(Plan *plan, JobIndex job, StageIndex stage, MachineIndex machine)
{
    assert(plan->kind == PLAN_BY_STAGE && job < plan->length && stage < plan->row_count);
    if (!plan->machines) {
        plan->machines = NEW(MachineIndex, place_count(plan));
        for (size_t i = 0; i < place_count(plan); i++)
            plan->machines[i] = NONE;
    }
    plan->machines[(size_t)stage * (size_t)plan->length + (size_t)job] = machine;
}

void plan_forget_machines(Plan *plan)
{
    free(plan->machines);
    plan->machines = NULL;
}

typedef struct {
    Time start;
    JobIndex job;
} JobStart;

static int by_start_then_job(const void *left, const void *right)
{
    const JobStart *a = left;
    const JobStart *b = right;
    return a->start != b->start ? COMPARE(a->start, b->start) : a->job - b->job;
}

Plan *plan_of_schedule(const Schedule *schedule)
{
    assert(schedule->length == schedule->job_count);
    Plan *plan = plan_new(PLAN_BY_STAGE, schedule->job_count, schedule->stage_count);
    JobStart *starts = NEW(JobStart, schedule->job_count);
    for (StageIndex k = 0; k < schedule->stage_count; k++) {
        for (JobIndex j = 0; j < schedule->job_count; j++) {
            starts[j] = (JobStart){schedule_at(schedule, j, k)->start, j};
            plan_name_machine(plan, j, k, schedule_at(schedule, j, k)->machine);
        }
        qsort(starts, (size_t)schedule->job_count, sizeof *starts, by_start_then_job);
        for (Position p = 0; p < plan->length; p++)
            plan_row(plan, k)[p] = starts[p].job;
    }
    free(starts);
    return plan;
}

Position sequence_find(const JobIndex *sequence, int length, JobIndex job)
{
    for (Position p = 0; p < length; p++) {
        if (sequence[p] == job)
            return p;
    }
    return NONE;
}

void sequence_move(JobIndex *sequence, Position from, Position to)
{
    const JobIndex job = sequence[from];
    if (from < to)
        CLOSE_GAP(sequence, from, to - from);
    else
        OPEN_GAP(sequence, to, from - to);
    sequence[to] = job;
}
