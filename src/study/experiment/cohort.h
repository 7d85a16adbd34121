/* Some heuristics, and the shops that all of them ran on. Deviations are only ever compared within
 * a cohort, and the best makespan of a shop is the best of the cohort's own members, so a heuristic
 * that ran on few shops neither gains nor costs the others anything.
 * A Cohort points into its results. End with cohort_free(). */
#ifndef STUDY_EXPERIMENT_COHORT_H
#define STUDY_EXPERIMENT_COHORT_H

#include "study/experiment/results.h"
#include "study/statistics.h"

/* Shops by their jobs and percentage of missing operations, ends included. */
typedef struct {
    int least_jobs, most_jobs, least_missing, most_missing;
} Slice;

#define EVERY_SHOP ((Slice){0, INT_MAX, 0, INT_MAX})
#define WITH_SKIPS ((Slice){0, INT_MAX, 1, INT_MAX})

typedef struct {
    const ShopResults *results;
    Time best;
} CohortShop;

typedef struct {
    const Results *results;
    Lineup lineup;
    CohortShop *shops; /* by id, so that no sum depends on the order of the rows */
    int shop_count;
} Cohort;

typedef struct {
    Heuristic heuristic;
    double arpd, seconds; /* both are means */
} Merit;

/* Takes over `lineup`. */
Cohort cohort_of(const Results *results, Lineup lineup);
void cohort_free(Cohort *cohort);

int cohort_count(const Cohort *cohort, Slice slice);
/* Where the paper draws its conclusions: the shops with skips, or all if there are none. */
Slice cohort_focus(const Cohort *cohort);
/* Appends "120 shops" for EVERY_SHOP, or "90 shops with skips" for WITH_SKIPS. */
void cohort_describe(Text *out, const Cohort *cohort, Slice slice);

/* A member's percentage above the best, shop by shop. The caller frees the values. */
Sample cohort_deviations(const Cohort *cohort, Heuristic heuristic, Slice slice);
Merit cohort_merit(const Cohort *cohort, Heuristic heuristic, Slice slice);
/* The scores of `members`, least ARPD first and then by name. The caller frees them. */
Merit *cohort_ranking(const Cohort *cohort, const Lineup *members, Slice slice);

#endif
