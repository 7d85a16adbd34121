/* The random change to a sequence that the annealers and the genetic search share. */
#ifndef SOLVE_ENGINE_NEIGHBOUR_H
#define SOLVE_ENGINE_NEIGHBOUR_H

#include "base/random.h"
#include "shop/plan.h"

#include <string.h>

/* Copies `sequence` to `changed` (which may be the same array) and then, with equal chance, swaps
 * the job at `from` with another or moves it there. */
static inline void random_neighbour_of(Random *random, const JobIndex *sequence, int length,
                                       Position from, JobIndex *changed)
{
    memmove(changed, sequence, (size_t)length * sizeof *sequence);
    if (length < 2)
        return;
    Position to = random_below(random, length - 1);
    to += to >= from;
    if (random_below(random, 2)) {
        sequence_move(changed, from, to);
    } else {
        const JobIndex job = changed[from];
        changed[from] = changed[to];
        changed[to] = job;
    }
}

/* The same for any job. */
static inline void random_neighbour(Random *random, const JobIndex *sequence, int length,
                                    JobIndex *changed)
{
    random_neighbour_of(random, sequence, length, random_below(random, length), changed);
}

#endif
