/* A plan is the decisions behind a schedule, without its times: small enough to save, and still
 * meaningful after the shop is edited. solve/decode.h turns one into a schedule.
 * Its indexes are those of a shop without left-out jobs. Release it with plan_free(). */
#ifndef SHOP_PLAN_H
#define SHOP_PLAN_H

#include "shop/schedule.h"

typedef enum {
    PLAN_FORWARD,  /* one sequence; each stage serves whoever is ready first */
    PLAN_BACKWARD, /* one sequence, decoded from the last stage back */
    PLAN_BY_STAGE, /* one order a stage, kept to even if that holds a job back */
} PlanKind;

typedef struct {
    PlanKind kind;
    int length;     /* jobs in each order; a sequence under construction has fewer than the shop */
    int row_count;  /* 1, or the number of stages for PLAN_BY_STAGE */
    JobIndex *jobs; /* row after row; a stage's row also lists the jobs that skip it */
    /* PLAN_BY_STAGE may name machines, at [stage * length + job]; else NULL. Where it names none
     * (NONE), a job goes where it would end earliest. */
    MachineIndex *machines;
} Plan;

/* Every row holds the jobs 0 to length - 1 in order, and has room for no more. */
Plan *plan_new(PlanKind kind, int length, int stage_count);
Plan *plan_of_sequence(PlanKind kind, const JobIndex *sequence, int length);
/* NULL gives NULL. */
Plan *plan_clone(const Plan *plan);
void plan_free(Plan *plan);
/* Either may be NULL. */
bool plan_equal(const Plan *a, const Plan *b);
/* Whether it has the rows that `shop` needs, each holding every job once, and its machines. */
bool plan_fits(const Plan *plan, const Shop *shop);

/* The order at `stage`; for a single sequence, that sequence. */
static inline JobIndex *plan_row(const Plan *plan, StageIndex stage)
{
    return plan->jobs + (plan->kind == PLAN_BY_STAGE ? (size_t)stage * (size_t)plan->length : 0);
}

static inline MachineIndex plan_machine(const Plan *plan, JobIndex job, StageIndex stage)
{
    return plan->machines ? plan->machines[(size_t)stage * (size_t)plan->length + (size_t)job]
                          : NONE;
}

void plan_name_machine(Plan *plan, JobIndex job, StageIndex stage, MachineIndex machine);
/* Leaves each job to go where it would end earliest. */
void plan_forget_machines(Plan *plan);
/* The plan that holds a whole schedule still: each stage's jobs by start, on their machines. */
Plan *plan_of_schedule(const Schedule *schedule);

/* Where `job` is in a sequence, or NONE. */
Position sequence_find(const JobIndex *sequence, int length, JobIndex job);
/* Takes out the job at `from` and puts it back so that it is at `to`. */
void sequence_move(JobIndex *sequence, Position from, Position to);

#endif
