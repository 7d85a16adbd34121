/* The plain decoder: one sequence at a time, from scratch. It defines what every faster path must
 * answer. A decoder is scratch space for one thread, and borrows its model. */
#ifndef SOLVE_ENGINE_DECODER_H
#define SOLVE_ENGINE_DECODER_H

#include "shop/plan.h"
#include "solve/engine/machines.h"

typedef struct {
    Tick ready;
    Position position;
} Arrival;

typedef struct {
    const Model *model;
    Arrival *line, *served; /* every job by when it is ready; those that the stage has served */
    FreeMachine *machines;
    /* If not NULL, filled in at [stage * job_count + job] for every operation. */
    FreeMachine *bookings;
    /* The job at this position is watched (NONE for none). Decoding sets next_tie to the least
     * later position whose job is ready for some stage at the same moment as it, else `length`.
     * The watched job could stand anywhere before that one and the schedule would be the same. */
    Position watched, next_tie;
} Decoder;

Decoder decoder_new(const Model *model);
void decoder_free(const Decoder *decoder);

/* The makespan of a sequence, whole or partial, decoded forward. */
Tick decoder_run(Decoder *decoder, const JobIndex *sequence, int length);
/* The makespan of any plan; for a PLAN_BACKWARD, the model must be the mirrored one. */
Tick decoder_run_plan(Decoder *decoder, const Plan *plan);

#endif
