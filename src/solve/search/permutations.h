/* The search's techniques for a plain flow shop, which keep one order of jobs on every machine.
 * Each is run by one searcher until a given time, improves the whole sequence `best` in place if it
 * can, and offers it. */
#ifndef SOLVE_SEARCH_PERMUTATIONS_H
#define SOLVE_SEARCH_PERMUTATIONS_H

#include "solve/search/searcher.h"

void iterate_greedily(Searcher *searcher, Plan *best, double until);
/* For the makespan, without setups. It may end early. */
void search_beam(Searcher *searcher, Plan *best, double until);

#endif
