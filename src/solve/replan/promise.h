/* When can I promise it? The earliest end found for a new order that makes no other order late, or
 * later than it already is. Orders with no due date may be delayed freely. */
#ifndef SOLVE_REPLAN_PROMISE_H
#define SOLVE_REPLAN_PROMISE_H

#include "solve/solve.h"

typedef struct {
    Time end;
    Plan *plan;    /* that keeps the promise; the caller frees it */
    bool earliest; /* proved: it could end no sooner even if no other order mattered */
} Promise;

/* `shop` is `old_shop` with the new order, `job`, which has nothing fixed; neither has left-out
 * jobs. `schedule` is the whole one that people hold for `old_shop`.
 * The order is fitted into the machines' queues, where the others keep their machines and turns.
 * With a time or work limit in `options` (which may be NULL), `best` then tries to move the others
 * out of its way. The time limit and `stop` also cut the fitting short. */
Promise promise_of(const Shop *old_shop, const Schedule *schedule, const Shop *shop, JobIndex job,
                   const SolveOptions *options);

#endif
