/* The paper's hardness study: decode every sequence, and see how far each is from the best one.
 * It works on all cores, and no result depends on how many there are. */
#ifndef STUDY_HARDNESS_HARDNESS_H
#define STUDY_HARDNESS_HARDNESS_H

#include "study/test_bed.h"
#include "study/hardness/census.h"
#include "study/workers.h"

double sequence_count(int jobs);

/* These refuse what could not finish, saying why. */
bool hardness_check_shop(const Shop *shop, Problem *problem);
bool hardness_check_grid(const TestBed *grid, Problem *problem);

/* Gives a closed census, which the caller frees. It is incomplete if the watch was stopped. */
Census hardness_of_shop(const Shop *shop, const Observer *watch);

typedef struct {
    uint64_t bins[DISTANCE_BINS]; /* over all its replicates */
} CellHardness;

typedef struct {
    TestBed grid;
    CellHardness *cells;
    double *mean_distances; /* [cell * replicates + replicate - 1] */
} GridHardness;

/* The grid must pass test_bed_check(). The result is incomplete if the watch was stopped. */
GridHardness hardness_of_grid(const TestBed *grid, const Observer *watch);
void grid_hardness_free(GridHardness *hardness);

#endif
