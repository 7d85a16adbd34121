/* The random change to a sequence that the annealers and the genetic search share. */
#ifndef SOLVE_RIVALS_NEIGHBOUR_H
#define SOLVE_RIVALS_NEIGHBOUR_H

#include "base/random.h"
#include "shop/plan.h"

#include <string.h>

/* Copies `sequence` to `changed` (which may be the same array) and then, with equal chance, swaps
 * two jobs or moves one; they are at most `reach` apart. */
static inline void random_neighbour(Random *random, const JobIndex *sequence, int length, int reach,
                                    JobIndex *changed)
{
    memmove(changed, sequence, (size_t)length * sizeof *sequence);
    if (length < 2)
        return;
    const Position from = random_below(random, length);
    Position to = random_between(random, MAX(from - reach, 0), MIN(from + reach, length - 1) - 1);
    to += to >= from;
    if (random_below(random, 2)) {
        sequence_move(changed, from, to);
    } else {
        const JobIndex job = changed[from];
        changed[from] = changed[to];
        changed[to] = job;
    }
}

#endif
