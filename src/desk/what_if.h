/* What the edits do to the makespan, against a pinned baseline: if the plan is kept, and if the
 * shop is planned again. Until one is pinned, the baseline is the file as loaded, with its saved
 * plan or else with the heuristic that was last run on it. */
#ifndef DESK_WHAT_IF_H
#define DESK_WHAT_IF_H

#include "desk/desk.h"

typedef enum { ANSWER_AGAIN, ANSWER_KEPT } Answer;
/* Who made the plan that is kept. */
typedef enum { AUTHOR_HEURISTIC, AUTHOR_FILE, AUTHOR_SEARCH, AUTHOR_HAND } Author;

typedef struct {
    bool active; /* something differs from the baseline, or one was pinned */
    bool edited; /* the shop does */
    Time baseline, kept, again;
    bool again_known;
    Author author;
    Answer answer;    /* the one that is edited further, saved and exported */
    bool on_baseline; /* the baseline's chart is on show instead */
} WhatIf;

WhatIf desk_what_if(const Desk *desk);
/* With its left-out jobs. */
const Shop *desk_baseline_shop(const Desk *desk);

/* Between the baseline's chart and the new one. Any edit flips back. */
void desk_flip_baseline(Desk *desk);
void desk_choose_answer(Desk *desk, Answer answer);
/* Makes the edited shop and its chosen answer the baseline. */
void desk_pin_baseline(Desk *desk);

#endif
