/* The two answers for one version of the shop: the plan that is kept through edits, and what the
 * heuristic makes of the shop afresh. Start from `Planning planning = {0};`. */
#ifndef DESK_VERSION_PLANNING_H
#define DESK_VERSION_PLANNING_H

#include "desk/version/shared.h"

typedef enum { ANSWER_AGAIN, ANSWER_KEPT } Answer;

static inline Answer answer_other(Answer answer)
{
    return answer == ANSWER_KEPT ? ANSWER_AGAIN : ANSWER_KEPT;
}

/* Who made a plan. Only a heuristic's can be had again by asking. */
typedef enum {
    AUTHOR_HEURISTIC,
    AUTHOR_FILE,
    AUTHOR_SEARCH,
    AUTHOR_HAND,
    AUTHOR_EVENT, /* the plan that people held, as something that happened in the plant left it */
} Author;

typedef struct {
    SharedRun *kept;
    Author author; /* of the kept plan */
    bool carried;  /* it was made before the last edit of the shop */
    Plan *order;   /* the kept plan with left-out jobs too, so that they come back to their place */
    SharedRun *again; /* NULL until a heuristic has run */
    bool again_due;   /* `again` only stands in until the heuristic has run */
    bool again_seen;  /* it has been the chosen answer */
    Answer answer;    /* the one that is shown and saved */
} Planning;

Planning planning_copy(const Planning *planning);
void planning_free(Planning *planning);

/* Makes `run` the plan to keep. */
void planning_keep(Planning *planning, const Snapshot *snapshot, SharedRun *run, Author author);
/* Makes `run`, which may be NULL, the heuristic's answer. */
void planning_set_again(Planning *planning, SharedRun *run);
void planning_choose(Planning *planning, Answer answer);
/* A plan that names its machines would leave a new one idle. This lets the stage's jobs keep their
 * order but choose machines afresh, if that scores better, and returns whether it did. */
bool plan_open_stage(Plan *plan, const Shop *shop, StageIndex stage);
/* Carries the kept plan over an edit, and forgets the heuristic's answer. */
void planning_carry_over(Planning *planning, const Snapshot *from, const Snapshot *to);

/* The chosen answer; the kept plan stands in while the heuristic's is missing. */
SharedRun *planning_run(const Planning *planning);
Answer planning_shown(const Planning *planning);
/* That answer's run, if its plan is someone's work, which no heuristic brings back; else NULL.
 * A search that only ever ran out of sight is nobody's. */
SharedRun *planning_work(const Planning *planning, Answer answer);
Author planning_author(const Planning *planning, Answer answer);
/* Roughly the memory that it holds. */
size_t planning_size(const Planning *planning);

#endif
