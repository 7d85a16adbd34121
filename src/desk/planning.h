/* The two answers for one version of the shop: the plan that is kept through edits, and what the
 * heuristic makes of the shop afresh. Start from `Planning planning = {0};`. */
#ifndef DESK_PLANNING_H
#define DESK_PLANNING_H

#include "desk/shared.h"
#include "desk/what_if.h"

typedef struct {
    SharedRun *kept;
    Author author; /* of the kept plan */
    Plan *order;   /* the kept plan with left-out jobs too, so that they come back to their place */
    SharedRun *again; /* NULL until the heuristic has run */
    Answer answer;    /* the one that is shown and saved */
} Planning;

Planning planning_copy(const Planning *planning);
void planning_free(Planning *planning);

/* Makes `run` the plan to keep. */
void planning_keep(Planning *planning, const Snapshot *snapshot, SharedRun *run, Author author);
/* Carries the kept plan over an edit, and forgets the heuristic's answer. */
void planning_carry_over(Planning *planning, const Snapshot *from, const Snapshot *to);
/* The chosen answer; the kept plan stands in while the heuristic's is missing. */
SharedRun *planning_run(const Planning *planning);
/* Roughly the memory that it holds. */
size_t planning_size(const Planning *planning);

#endif
