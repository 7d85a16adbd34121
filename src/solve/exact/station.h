/* A stage that has fewer machines than visitors, as the reasoner sees it, and the two rules that
 * keep it within its machines. Each rule returns false on a conflict.
 *
 * Each visit has a start. Each pair of visits has two switches, one for each order in which they
 * can follow one another, and a third that must be on if neither is: they overlap. Machines are
 * never named, which keeps their symmetry out of the search. */
#ifndef SOLVE_EXACT_STATION_H
#define SOLVE_EXACT_STATION_H

#include "solve/exact/reasoner.h"

enum { MOST_VISITS = 64, MOST_SHARED_MACHINES = 12 };

typedef int StationVisit;

typedef struct {
    int count, machines;
    int cells[MOST_VISITS]; /* where each visit is in the model's times */
    Tick times[MOST_VISITS];
    Variable starts[MOST_VISITS];
    Variable before[MOST_VISITS][MOST_VISITS];   /* the first ends before the second starts */
    Variable overlaps[MOST_VISITS][MOST_VISITS]; /* only with two machines or more */
    bool busy;                                   /* loaded enough for station_weigh_load() to pay */
    bool changed;                                /* since that last ran */
} Station;

/* Intervals that overlap in pairs share a moment, so on m machines the graph of overlaps may
 * have no clique of m + 1 visits. Draws what follows from `a` and `b` having come to overlap. */
bool station_limit_cliques(const Station *station, Reasoner *reasoner, StationVisit a,
                           StationVisit b);

/* A set of visits needs its share of machine time, in whatever order: between its earliest starts
 * and its deadlines, and before any visit that follows them all. The first rule alone is complete,
 * but would have to try every order to see this. */
bool station_weigh_load(const Station *station, Reasoner *reasoner);

#endif
