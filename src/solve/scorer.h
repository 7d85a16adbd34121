/* Scores many whole sequences of any shop, decoded forward, by the quickest way that holds for it.
 * Scratch space for one thread. Release it with scorer_free(). */
#ifndef SOLVE_SCORER_H
#define SOLVE_SCORER_H

#include "solve/engine/batch.h"
#include "solve/plant/placer.h"

typedef struct {
    JobIndex *sequence;
    Score score;
} Scored;

typedef struct {
    Model *model;              /* of a plant, its least times */
    Scored trials[BATCH_SIZE]; /* the caller fills in their sequences, which are the scorer's */
    int at_once;               /* how many of them cost no more than one */
    Batch *batch;              /* for the paper's shops; else NULL, and these two are used */
    Plant *plant;
    Placer placer;
} Scorer;

Scorer scorer_new(const Shop *shop, Engine engine);
void scorer_free(const Scorer *scorer);

/* Scores the first `count` trials. */
void scorer_run(Scorer *scorer, int count);

#endif
