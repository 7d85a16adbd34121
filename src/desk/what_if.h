/* What the edits do to the objective, against a pinned baseline: if the plan is kept, and if the
 * shop is planned again. Until one is pinned, the baseline is the file as loaded, with its saved
 * plan or else with the heuristic that was last run on it. */
#ifndef DESK_WHAT_IF_H
#define DESK_WHAT_IF_H

#include "desk/desk.h"
#include "desk/version/planning.h"

typedef struct {
    bool active;                 /* something differs from the baseline, or one was pinned */
    bool edited;                 /* the shop does */
    Score baseline, kept, again; /* by the edited shop's objective; `again` may be SCORE_UNKNOWN */
    Author author;               /* of the kept plan */
    bool carried;                /* it was made before the last edit of the shop */
    Answer answer;               /* the one that is edited further, saved and exported */
    bool on_baseline;            /* the baseline's chart is on show instead */
} WhatIf;

WhatIf desk_what_if(const Desk *desk);
/* With its left-out jobs. */
const Shop *desk_baseline_shop(const Desk *desk);

/* Between the baseline's chart and the new one. Any edit flips back. */
void desk_flip_baseline(Desk *desk);
void desk_choose_answer(Desk *desk, Answer answer);
/* Makes the edited shop and its chosen answer the baseline. That answer becomes the kept plan too,
 * unless a search or the user's hand made the one that is kept. */
void desk_pin_baseline(Desk *desk);

#endif
