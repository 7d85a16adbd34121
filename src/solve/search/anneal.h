/* The search's kinds of annealing, each run by one searcher until a given time. Each offers its
 * best. All but the last need the models, and leave that best in the searcher's `current`. */
#ifndef SOLVE_SEARCH_ANNEAL_H
#define SOLVE_SEARCH_ANNEAL_H

#include "solve/search/searcher.h"

#include <math.h>

/* Anneals one sequence, decoded in the given direction. This is what moves a job far. It starts
 * where the searcher last left off in that direction, or else from `current`. */
void anneal_sequence(Searcher *searcher, Direction direction, double until);
/* Anneals the sequence of `current` as if each stage were one fast machine. */
void anneal_fluid(Searcher *searcher, double until);
/* The stage that has clearly the most work for each machine, in a shop with enough jobs and
 * no skips; or NONE. */
StageIndex clear_bottleneck(const Model *model);
/* Anneals the jobs that fill and drain the shop, to keep that stage busy. It starts afresh. */
void anneal_ends(Searcher *searcher, StageIndex bottleneck, double until);
/* Anneals the order on each machine, from `current`. `vigour` scales the starting heat. */
void anneal_orders(Searcher *searcher, double vigour, double until);
/* Anneals a plant's queues: the order on each machine and the choice of machine. With `varied`
 * it draws its own settings, for a repeat. */
void anneal_queues(Searcher *searcher, const Plan *start, double vigour, bool varied, double until);

/* Geometric cooling: `from` when nothing is done, `to` when all is. */
static inline double cooled(double from, double to, double done)
{
    return from * pow(to / from, done);
}

#endif
