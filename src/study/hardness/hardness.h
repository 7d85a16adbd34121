/* The paper's hardness study: decode every sequence, and see how far each is from the best one.
 * It works on all cores, and no result depends on how many there are. */
#ifndef STUDY_HARDNESS_HARDNESS_H
#define STUDY_HARDNESS_HARDNESS_H

#include "study/grid.h"
#include "study/hardness/census.h"
#include "study/workers.h"

/* These refuse what could not finish, saying why. */
bool hardness_check_shop(const Shop *shop, Problem *problem);
bool hardness_check_grid(const Grid *grid, Problem *problem);

/* Gives a closed census, which the caller frees. It is incomplete if the watch was stopped. */
Census hardness_of_shop(const Shop *shop, const Watch *watch);

typedef struct {
    uint64_t bins[DISTANCE_BINS]; /* over all its replicates */
} CellHardness;

typedef struct {
    Grid grid;
    CellHardness *cells;
    double *mean_distances; /* [cell * replicates + replicate - 1] */
} GridHardness;

/* The grid must pass grid_check(). The result is incomplete if the watch was stopped. */
GridHardness hardness_of_grid(const Grid *grid, const Watch *watch);
void grid_hardness_free(GridHardness *hardness);

typedef enum { BY_NOTHING, BY_JOBS, BY_STAGES, BY_MISSING, FACTOR_COUNT } Factor;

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
