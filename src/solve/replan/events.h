/* What happens in a plant between one plan and the next: time passes, orders are finished, machines
 * break and work runs long. Each function takes a whole valid shop, with its left-out jobs, and a
 * whole plan of its shop_scheduled(), whose job indexes are the ones meant here. It changes
 * neither. It fills in a new pair, which passes shop_validate(), or else says why not and returns
 * false. */
#ifndef SOLVE_REPLAN_EVENTS_H
#define SOLVE_REPLAN_EVENTS_H

#include "shop/plan.h"

/* Release it with replanned_free(), or take over its parts. */
typedef struct {
    Shop *shop;
    Plan *plan;
    int fixed;   /* operations that were not fixed before */
    int cleared; /* jobs taken away */
} Replanned;

void replanned_free(const Replanned *replanned);

/* Fixes what has begun by `now`, be it only its setup, and whatever must come before that; what has
 * ended becomes a record. No operation moves. So where the paper's backward decoding left one later
 * than it need be, that is fixed too. */
bool replan_move_now(const Shop *shop, const Plan *plan, Time now, Replanned *result,
                     Problem *problem);

/* Takes away the jobs that have ended by the shop's `now`, and notes what each machine is set for.
 * No operation moves. So a job stays while a machine's next setup depends on it, and that machine
 * holds an earlier record that must stay. */
bool replan_clear_finished(const Shop *shop, const Plan *plan, Replanned *result, Problem *problem);

/* Closes one machine, or all of the stage's for NONE. Work or a setup that is under way stops,
 * and goes on afterwards. `note` may be NULL. */
bool replan_take_down(const Shop *shop, const Plan *plan, StageIndex stage, MachineIndex machine,
                      Period period, const char *note, Replanned *result, Problem *problem);

/* Records that an operation ended, or will end, at `end`, and fixes whatever must come before it.
 * Later records give way if they say no more than that the work took its usual time. */
bool replan_record_end(const Shop *shop, const Plan *plan, JobIndex job, StageIndex stage, Time end,
                       Replanned *result, Problem *problem);

#endif
