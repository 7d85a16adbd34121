/* Decodes several sequences of the same jobs at once, one in each lane of a vector. It is quickest
 * when they are alike, and like those of the call before. Times that do not fit a lane go to the
 * plain decoder. A batch is scratch space for one thread, and borrows its model. */
#ifndef SOLVE_ENGINE_BATCH_H
#define SOLVE_ENGINE_BATCH_H

#include "solve/engine/engine.h"
#include "solve/engine/prefix.h"

enum { BATCH_SIZE = 8 };

typedef struct {
    JobIndex *sequence; /* the batch's own, with room for every job: the caller fills it */
    Tick makespan;
    Position next_tie; /* for the watched job, as in engine/decoder.h */
} Trial;

typedef struct {
    int length; /* jobs in each trial */
    /* One of them, or NONE. The trials then differ only in its position, and go on from the
     * batch's prefix, which the caller has begun and may have advanced. */
    JobIndex watched;
    Tick cutoff; /* a makespan of this or more may be given as less, but not as less than this */
} Query;

/* Every makespan in full, with no job watched. */
static inline Query query_of(int length)
{
    return (Query){length, NONE, NEVER};
}

typedef struct Batch Batch;

Batch *batch_new(const Model *model, Engine engine);
void batch_free(Batch *batch);

/* The batch's BATCH_SIZE trials. */
Trial *batch_trials(Batch *batch);
Prefix *batch_prefix(Batch *batch);
/* Decodes the first `count` trials. */
void batch_decode(Batch *batch, int count, Query query);

#endif
