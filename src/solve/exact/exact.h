/* The exact search for small shops: it finds a shorter schedule or proves that there is none.
 * It works in slices and keeps what it has learnt between them. It borrows its model. */
#ifndef SOLVE_EXACT_EXACT_H
#define SOLVE_EXACT_EXACT_H

#include "solve/engine/timetable.h"

typedef struct Exact Exact;

typedef enum {
    EXACT_UNDECIDED,
    EXACT_SHORTER, /* the timetable has been replaced by a shorter one */
    EXACT_PROVED,  /* nothing is shorter than the timetable */
} Verdict;

/* Whether the shop is small enough to be worth trying. */
bool exact_suits(const Model *model);
Exact *exact_new(const Model *model);
void exact_free(Exact *exact);

/* Searches near `best` first, for a fraction of a millisecond, and adds to *work. From call to
 * call, `best` must never get longer. */
Verdict exact_advance(Exact *exact, Timetable *best, int64_t *work);

/* For tests. While the search looks for no less than a known schedule achieves, no nogood may rule
 * that schedule out. From now on, each one that is learnt is checked against it. */
void exact_audit(Exact *exact, const Timetable *known);

typedef struct {
    int64_t checked, wrong; /* nogoods */
} Audit;

Audit exact_audited(const Exact *exact);

#endif
