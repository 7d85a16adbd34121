/* Why is this order late? Where one job's time went, from its release to its end, and whom it
 * waited for. Release a journey with journey_free(). */
#ifndef SOLVE_REPLAN_JOURNEY_H
#define SOLVE_REPLAN_JOURNEY_H

#include "shop/schedule.h"

/* Each moment counts once. Closed time is that of the machine that the job goes to next. */
typedef enum {
    SPENT_WORKING,
    SPENT_IN_SETUP, /* as much of its own as was done after it arrived */
    SPENT_CLOSED,
    SPENT_BETWEEN_STAGES, /* `then-wait` */
    SPENT_QUEUEING,       /* behind the machine's earlier jobs, and their setups */
    /* The machine was open and free: before `now` or a fixed start, in a stretch too short for work
     * that may not pause, or where a backward decoding left a gap. */
    SPENT_HELD,
    SPENT_KINDS
} Spent;

/* Up to the end of one operation, from the end of the one before. */
typedef struct {
    StageIndex stage;
    MachineIndex machine;
    Time spent[SPENT_KINDS];
} Leg;

/* A part of the queueing. */
typedef struct {
    StageIndex stage;
    MachineIndex machine;
    JobIndex job; /* the one ahead */
    Time time;
} Holdup;

typedef struct {
    Period period; /* from its release, or from a record that is earlier, to its end */
    Time late;
    Time spent[SPENT_KINDS]; /* they add up to the period exactly */
    Leg *legs;               /* along its route */
    int leg_count;
    Holdup *holdups; /* the longest first */
    int holdup_count, holdup_capacity;
    bool *chain; /* as from schedule_chain_to() */
} Journey;

/* The job must be placed in the schedule. */
Journey journey_of(const Shop *shop, const Schedule *schedule, JobIndex job);
void journey_free(const Journey *journey);

#endif
