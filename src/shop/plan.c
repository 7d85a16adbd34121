#include "shop/plan.h"

#include <string.h>

static size_t entry_count(const Plan *plan)
{
    return (size_t)plan->row_count * (size_t)plan->length;
}

Plan *plan_new(PlanKind kind, int length, int stage_count)
{
    Plan *plan = NEW(Plan, 1);
    *plan = (Plan){kind, length, kind == PLAN_BY_STAGE ? stage_count : 1, NULL};
    plan->jobs = NEW(JobIndex, entry_count(plan));
    for (int row = 0; row < plan->row_count; row++) {
        for (Position p = 0; p < length; p++)
            plan_row(plan, row)[p] = p;
    }
    return plan;
}

Plan *plan_of_sequence(PlanKind kind, const JobIndex *sequence, int length)
{
    Plan *plan = NEW(Plan, 1);
    *plan = (Plan){kind, length, 1, CLONE(sequence, length)};
    return plan;
}

Plan *plan_clone(const Plan *plan)
{
    if (!plan)
        return NULL;
    Plan *copy = CLONE(plan, 1);
    copy->jobs = CLONE(plan->jobs, entry_count(plan));
    return copy;
}

void plan_free(Plan *plan)
{
    if (plan)
        free(plan->jobs);
    free(plan);
}

bool plan_equal(const Plan *a, const Plan *b)
{
    if (!a || !b)
        return a == b;
    return a->kind == b->kind && a->length == b->length && a->row_count == b->row_count &&
           memcmp(a->jobs, b->jobs, entry_count(a) * sizeof(JobIndex)) == 0;
}

bool plan_fits(const Plan *plan, const Shop *shop)
{
    bool fits = plan->length == shop->job_count &&
                plan->row_count == (plan->kind == PLAN_BY_STAGE ? shop->stage_count : 1);
    int *rows_seen = NEW(int, shop->job_count);
    for (int row = 0; fits && row < plan->row_count; row++) {
        for (Position p = 0; fits && p < plan->length; p++) {
            const JobIndex job = plan_row(plan, row)[p];
            fits = job >= 0 && job < shop->job_count && rows_seen[job]++ == row;
        }
    }
    free(rows_seen);
    return fits;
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
        memmove(&sequence[from], &sequence[from + 1], (size_t)(to - from) * sizeof job);
    else
        memmove(&sequence[to + 1], &sequence[to], (size_t)(from - to) * sizeof job);
    sequence[to] = job;
}
