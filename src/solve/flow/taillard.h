/* Taillard's acceleration: a job at every position of a plain flow shop's sequence, for the price
 * of decoding it three times. It keeps each position's heads (when the jobs before it leave each
 * stage) and tails (how long those after it still need), and renews only what a change has touched.
 * Tardiness has no tails, so there the positions are decoded side by side from their heads.
 * It is scratch space for one thread, and borrows its flow. */
#ifndef SOLVE_FLOW_TAILLARD_H
#define SOLVE_FLOW_TAILLARD_H

#include "solve/engine/engine.h"
#include "solve/flow/flow.h"

typedef struct Taillard Taillard;

Taillard *taillard_new(const Flow *flow, Engine engine);
void taillard_free(Taillard *taillard);

/* The makespan, or the tardiness if the flow has due dates, with `job` at each of the count + 1
 * positions among `others`; valid until the next call. A tardiness above `cutoff`, or above that
 * of another position, may be given as FLOW_NEVER. Adds to *work. */
const FlowTime *taillard_try(Taillard *taillard, const JobIndex *others, int count, JobIndex job,
                             FlowTime cutoff, int64_t *work);

#endif
