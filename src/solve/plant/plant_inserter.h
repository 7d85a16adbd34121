/* What engine/inserter.h is to the paper's shops, for a plant; solve/tryout.h chooses between them.
 * One thread owns it, and it may use more. It borrows the shop and the limit, which may be NULL. */
#ifndef SOLVE_PLANT_PLANT_INSERTER_H
#define SOLVE_PLANT_PLANT_INSERTER_H

#include "solve/engine/engine.h"
#include "solve/engine/limit.h"
#include "solve/engine/window.h"

typedef struct PlantInserter PlantInserter;

/* `threads` is 0 for every core. */
PlantInserter *plant_inserter_new(const Shop *shop, bool backward, Engine engine, int threads,
                                  const Limit *limit);
void plant_inserter_free(PlantInserter *inserter);

/* Tries the job at `from` at every position of the window. Returns the scores, indexed by position
 * and valid until the next call, or NULL if the limit was reached. Unless `to_beat` is NULL, a
 * position that is no better than that or than an earlier one may be left SCORE_UNKNOWN. */
const Score *plant_inserter_try(PlantInserter *inserter, const JobIndex *sequence, int length,
                                Position from, Window window, const Score *to_beat);

#endif
