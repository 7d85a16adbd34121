/* Annealing on the machines' orders, which lets any job wait for any other.
 *
 * The makespan is the longest path through the schedule, so most moves leave it unchanged and tell
 * nothing. This anneals a smooth stand-in instead: the sum over all paths of exp(length / blur).
 * Shortening any nearly critical path lowers it. One stage is reordered at a time, for which the
 * sums into and out of each job are fixed, so that a move is priced exactly in a few products.
 * Sweeps run forward and backward in turn, each leaving the sums that the next one needs.
 *
 * A Smoother is scratch space for one thread, and borrows its model. */
#ifndef SOLVE_SEARCH_SMOOTH_H
#define SOLVE_SEARCH_SMOOTH_H

#include "base/random.h"
#include "solve/engine/timetable.h"

typedef struct Smoother Smoother;

Smoother *smoother_new(const Model *model, Random *random);
void smoother_free(Smoother *smoother);

/* Takes a timetable to start from. Call smoother_set_blur() next. */
void smoother_load(Smoother *smoother, const Timetable *timetable);
/* In ticks. It is raised as far as needed to keep the sums within a double. */
void smoother_set_blur(Smoother *smoother, double blur);
/* False only if the shop has too many paths for any blur; a sweep then changes nothing. */
bool smoother_in_range(const Smoother *smoother);
/* Tries a few moves at every operation. A move that multiplies the sum by 1 + x is taken with
 * probability about exp(-x / heat). Returns the makespan, and adds to *work. */
Tick smoother_sweep(Smoother *smoother, double heat, int64_t *work);
/* The schedule after the last sweep. */
void smoother_store(const Smoother *smoother, Timetable *timetable);

#endif
