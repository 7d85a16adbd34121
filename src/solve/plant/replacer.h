/* Places one sequence again and again, with one job at a different position each time. It answers
 * as plant/placer.h does, but keeps each stage's last queue and starts where the new one differs.
 * Scratch space for one thread, which borrows its plant. Release it with replacer_free(). */
#ifndef SOLVE_PLANT_REPLACER_H
#define SOLVE_PLANT_REPLACER_H

#include "solve/plant/plant.h"

typedef struct Replacer Replacer;

Replacer *replacer_new(const Plant *plant);
/* Takes NULL. */
void replacer_free(Replacer *replacer);

/* Takes in a whole or partial sequence, whose last job is the one that moves. */
void replacer_begin(Replacer *replacer, const JobIndex *sequence, int length);
/* The score with that job at `position`, or SCORE_UNKNOWN if it is sure not to be under `to_beat`.
 * Every position from there to just before *same_until has the same answer. */
Score replacer_try(Replacer *replacer, Position position, Score to_beat, Position *same_until);

#endif
