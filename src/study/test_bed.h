/* A grid of generated shops, such as the paper's Tables 1 and 2: one cell for each mix of jobs,
 * stages, missing operations and machines, and some replicates in each. A plain value. */
#ifndef STUDY_TEST_BED_H
#define STUDY_TEST_BED_H

#include "study/generate.h"

enum { MAX_LEVELS = 32, MAX_GRID_SHOPS = 1000000 };
/* Shops' seeds and ids stay below this, so that a spreadsheet keeps every digit. */
#define SHOP_ID_LIMIT (UINT64_C(1) << 48)

typedef struct {
    int values[MAX_LEVELS]; /* ascending */
    int count;
} Levels;

typedef struct {
    MachineRange ranges[MAX_LEVELS];
    int count;
} Layouts;

typedef struct {
    Levels jobs, stages, missing;
    Layouts layouts;
    int replicates;
    uint64_t seed;
} TestBed;

/* The paper's grids if `full`, or else samples of them that take seconds. */
TestBed test_bed_of_hardness(bool full);
TestBed test_bed_of_experiment(bool full);

/* Read lists such as "5,10,20" and "1,2,1-5". A value given twice counts once. */
bool levels_parse(const char *typed, Levels *levels, Problem *problem);
bool layouts_parse(const char *typed, Layouts *layouts, Problem *problem);
/* Adds a value, unless it is there. False if there is no room. */
bool levels_add(Levels *levels, int value);

/* Whether every cell can be generated, and the shops are not too many. */
bool test_bed_check(const TestBed *grid, Problem *problem);
int test_bed_cell_count(const TestBed *grid);
/* Cells come with the most jobs first; replicates count from 1. The recipe's seed depends only on
 * the grid's seed, the cell's values and the replicate, so that part of a grid holds the very
 * shops that the whole does. */
Recipe test_bed_recipe(const TestBed *grid, int cell, int replicate);
/* "jobs 5, 10; stages 3; missing 0, 20%; machines 1-5; 30 shops a cell; seed 0" */
void test_bed_describe(Text *out, const TestBed *grid);

#endif
