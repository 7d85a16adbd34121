/* The random changes that annealing tries on a plant's queues. */
#ifndef SOLVE_SEARCH_QUEUE_MOVES_H
#define SOLVE_SEARCH_QUEUE_MOVES_H

#include "base/random.h"
#include "solve/search/queues.h"

typedef struct {
    Queues *queues;
    Random *random;
    const int *cells; /* of the turns that are in a queue */
    int cell_count;
    double mean_time;
    const double *pressure; /* a stage: how nearly it is the bottleneck, from 0 to 1 */
} Mover;

/* Makes a trial and sketches it; or returns false, with nothing to drop, if the change that it drew
 * is impossible or plainly wasteful. */
bool move_at_random(const Mover *mover);

#endif
