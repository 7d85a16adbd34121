/* How the sequences of a group of shops are spread over the distances from their best. */
#ifndef STUDY_HARDNESS_SPREAD_H
#define STUDY_HARDNESS_SPREAD_H

#include "study/hardness/hardness.h"

typedef enum { BY_NOTHING, BY_JOBS, BY_STAGES, BY_MISSING, FACTOR_COUNT } Factor;

/* "all", "jobs", "stages" or "missing". */
const char *factor_name(Factor factor);
/* BY_NOTHING has the one level 0. */
Levels factor_levels(const TestBed *grid, Factor factor);

/* The shops of one layout of machines in which one factor has one level. */
typedef struct {
    MachineRange machines;
    Factor factor;
    int level;
} Group;

/* Every shop weighs the same, however many sequences it has. All figures are percentages. */
typedef struct {
    int shops;
    double shares[DISTANCE_BINS];
    double mean_distance, margin; /* the mean over the shops, give or take at 95% */
} Spread;

Spread spread_of_group(const GridHardness *hardness, Group group);
Spread spread_of_census(const Census *census);
/* The share of the sequences that are at most `distance` percent above the best. */
double spread_within(const Spread *spread, int distance);

#endif
