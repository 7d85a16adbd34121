/* The machines of one stage, handing each job to the one that is free earliest (ties: lowest
 * number). A binary heap in an array that the caller owns. */
#ifndef SOLVE_ENGINE_MACHINES_H
#define SOLVE_ENGINE_MACHINES_H

#include "solve/engine/model.h"

typedef struct {
    Tick free_at;
    MachineIndex number;
} FreeMachine;

static inline void machines_reset(FreeMachine *machines, int count)
{
    for (MachineIndex m = 0; m < count; m++)
        machines[m] = (FreeMachine){0, m};
}

static inline bool machine_precedes(FreeMachine a, FreeMachine b)
{
    return a.free_at < b.free_at || (a.free_at == b.free_at && a.number < b.number);
}

/* Books machines[0] for a job that is ready at `ready`. Returns it, free at that job's end. */
static inline FreeMachine machines_book(FreeMachine *machines, int count, Tick ready, Tick time)
{
    const FreeMachine booked = {MAX(ready, machines[0].free_at) + time, machines[0].number};
    int hole = 0;
    for (int child = 1; child < count; child = 2 * hole + 1) {
        child += child + 1 < count && machine_precedes(machines[child + 1], machines[child]);
        if (!machine_precedes(machines[child], booked))
            break;
        machines[hole] = machines[child];
        hole = child;
    }
    machines[hole] = booked;
    return booked;
}

#endif
