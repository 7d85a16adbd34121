/* The question under NEH and DFF, on any shop: what is the score with this job at each of these
 * positions? The paper's shops take the vector engine, and plants the placing rule.
 * One thread owns a tryout, which may use more. Release it with tryout_free(). */
#ifndef SOLVE_TRYOUT_H
#define SOLVE_TRYOUT_H

#include "shop/plan.h"
#include "solve/engine/engine.h"
#include "solve/engine/limit.h"
#include "solve/engine/window.h"

typedef struct Tryout Tryout;

typedef struct {
    Position position;
    Score score;
} Candidate;

/* `threads` is 0 for every core. The shop and the limit, which may be NULL, are borrowed. */
Tryout *tryout_new(const Shop *shop, bool backward, Engine engine, int threads, const Limit *limit);
void tryout_free(Tryout *tryout);

/* Tries the job at `from` of the sequence at every position of the window, and replaces *best with
 * the earliest of the best if that is better. False if the limit was reached first. */
bool tryout_improve(Tryout *tryout, const JobIndex *sequence, int length, Position from,
                    Window window, Candidate *best);

/* The same positions of a plan's sequence, ascending, each with its exact score. The caller frees
 * them. */
Candidate *tryout_candidates(const Shop *shop, const Plan *plan, Position from, Window window);

#endif
