/* What the candidates of one insertion have in common. The job can change nothing that is served
 * before it, or anything that it delays, could arrive. That beginning is decoded once, and it
 * bounds what follows. A prefix is scratch space for one thread, and borrows its model. */
#ifndef SOLVE_ENGINE_PREFIX_H
#define SOLVE_ENGINE_PREFIX_H

#include "solve/engine/model.h"

typedef struct {
    const Model *model;
    /* [stage * job_count + i]: its visitors. The settled ones come first, and a user may reorder
     * the others. The order is kept from one set of jobs to the next. */
    JobIndex *queues;
    int *visitors, *settled; /* a stage */
    Tick *tails;             /* [stage * job_count + job]: the job's time at later stages */
    /* After the settled operations: */
    Tick *free_at; /* [stage * most_machines + i], ascending */
    Tick *ready;   /* a job */
    Tick bound;    /* on every candidate's makespan, and no less than any time above */
    /* A job: */
    Position *positions; /* NONE if it is in no queue */
    Tick *earliest;      /* during an advance: when it could arrive at the stage in hand, */
    Tick *doubtful;      /* and the same if it might be later, else NEVER */
    int job_count;       /* in the queues */
} Prefix;

Prefix prefix_new(const Model *model);
void prefix_free(const Prefix *prefix);

/* Queues just these jobs, with nothing settled. */
void prefix_begin(Prefix *prefix, const JobIndex *sequence, int length);
/* Settles what it can, given that the last job of that sequence goes to `position` or later. From
 * call to call the position must not fall. */
void prefix_advance(Prefix *prefix, const JobIndex *sequence, Position position);

#endif
