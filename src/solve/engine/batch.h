/* Decodes several sequences of the same jobs at once, one in each lane of a vector. It is quickest
 * when they are alike, and like those of the call before. Times that do not fit a lane go to the
 * plain decoder. A batch is scratch space for one thread, and borrows its model. */
#ifndef SOLVE_ENGINE_BATCH_H
#define SOLVE_ENGINE_BATCH_H

#include "solve/engine/engine.h"
#include "solve/engine/model.h"

enum { BATCH_SIZE = 8 };

typedef struct {
    JobIndex *sequence; /* the batch's own, with room for every job: the caller fills it */
    Tick makespan;
    Position next_tie; /* for the watched job, as in engine/decoder.h */
} Trial;

typedef struct Batch Batch;

Batch *batch_new(const Model *model, Engine engine);
void batch_free(Batch *batch);

/* The batch's BATCH_SIZE trials. */
Trial *batch_trials(Batch *batch);
/* Decodes the first `count` trials, each of `length` jobs. `watched` is one of them, or NONE. */
void batch_decode(Batch *batch, int count, int length, JobIndex watched);

#endif
