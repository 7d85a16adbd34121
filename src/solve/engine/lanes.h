/* What engine/batch.c shares with its vector kernels.
 *
 * A job's place in a queue is one integer key: its ready time, then its position, then (if there
 * are bits to spare) its time at the stage. Sorting keys with min and max alone then orders the
 * queue in every lane at once. Arrays marked "by lane" hold one vector for each index. */
#ifndef SOLVE_ENGINE_LANES_H
#define SOLVE_ENGINE_LANES_H

#include "solve/engine/batch.h"
#include "solve/engine/window.h"

#include <string.h>

typedef int32_t SortKey;

/* Keys are sorted through a window of this many registers; a job further than that from its
 * expected place takes a slower way. */
enum { SORT_WINDOW = 8, KEY_BITS = 31 };

typedef struct {
    const Model *model;
    const Prefix *prefix; /* each call leaves its queues as the last lane served them */
    int position_bits;
    int time_bits;  /* 0 if times are looked up instead of carried in the key */
    SortKey *times; /* as in the model */
    /* For the call in hand: */
    const JobIndex *sequences[BATCH_SIZE]; /* a lane */
    Position *homes; /* a job: within one of its position in every lane, or NONE */
    SortKey *shifts; /* by lane, for each job: how far it is from home, or else its position */
    SortKey
        *ready;    /* by lane, for each position and one more at each end: the key, less the time */
    SortKey *keys; /* by lane: SORT_WINDOW of padding, then the queue */
    SortKey *slots;   /* by lane, for each place in the queue: an index into ready */
    SortKey *spans;   /* by lane, likewise: the time at the stage, if it is not in the key */
    SortKey *free_at; /* by lane, for each machine */
} Lanes;

/* Each decodes up to its width of trials, or returns false if a time outgrows the key. */
enum { PORTABLE_WIDTH = 4, AVX2_WIDTH = 8 };
bool lanes_decode_portable(Lanes *lanes, Trial *trials, int count, Query query);
bool lanes_decode_avx2(Lanes *lanes, Trial *trials, int count, Query query);

#endif
