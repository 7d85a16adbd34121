/* Plans changed from outside a heuristic: carried over an edit, or rearranged by hand.
 * Callers free what is returned. */
#ifndef SOLVE_ADAPT_H
#define SOLVE_ADAPT_H

#include "shop/plan.h"

/* For each job of `from`, its index in `to`, or NONE. */
JobIndex *jobs_matched(const Shop *from, const Shop *to);

/* "If the plan is kept": the whole `plan` of shop `from`, carried to the edited shop `to` by
 * identity. Jobs keep their order; those that are new go last; a new stage copies the order of its
 * neighbour. An operation keeps its machine if the plan names it and it is still there. */
Plan *plan_carry_over(const Plan *plan, const Shop *from, const Shop *to);

/* The whole `plan` with `job` moved to `position`. A PLAN_BY_STAGE has no single sequence: there,
 * positions are those of its schedule's sequence, the job's own position changes nothing, and any
 * other puts the job next to the one that it displaces in every stage's order, on whichever
 * machines would end it earliest. */
Plan *plan_with_job_at(const Shop *shop, const Plan *plan, JobIndex job, Position position);

/* The score of plan_with_job_at() for each of the plan's positions. */
Score *plan_position_scores(const Shop *shop, const Plan *plan, JobIndex job);

#endif
