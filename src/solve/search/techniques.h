/* The search's techniques, each run by one searcher until a given time. Each starts from the
 * searcher's `current` unless it says otherwise, leaves its own best there, and offers it. */
#ifndef SOLVE_SEARCH_TECHNIQUES_H
#define SOLVE_SEARCH_TECHNIQUES_H

#include "solve/exact/exact.h"
#include "solve/search/searcher.h"

/* Anneals the machines' orders. `vigour` scales the starting temperature. */
void anneal_orders(Searcher *searcher, double vigour, double until);
/* Works on the searcher's best, to beat it or prove it optimal. */
void search_exactly(Searcher *searcher, Exact *exact, double until);

#endif
