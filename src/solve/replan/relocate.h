/* Moving one operation to another machine, or to another place in its machine's queue, while every
 * other keeps its machine and its turn. Shops here have no left-out jobs. A `held` plan names every
 * operation's machine, as plan_of_schedule() does. */
#ifndef SOLVE_REPLAN_RELOCATE_H
#define SOLVE_REPLAN_RELOCATE_H

#include "solve/plant/placer.h"

typedef struct {
    MachineIndex machine;
    Position turn;     /* among the machine's operations that are not fixed, from 0 */
    JobIndex ahead_of; /* NONE for the last */
    bool current;      /* it is there now */
    Time start, end;   /* of the operation there */
    Score score;
} Relocation;

/* Every place where the operation of a whole schedule could be, machine by machine and in turn;
 * none for a skip or a fixed one. The caller frees them. */
Relocation *relocations_of(const Shop *shop, const Schedule *schedule, JobIndex job,
                           StageIndex stage, int *count);
/* The plan for one of those. The caller frees it. */
Plan *plan_relocated(const Schedule *schedule, JobIndex job, StageIndex stage, Relocation to);

/* For trying many: the same places, without their times and scores, and the move itself. */
Relocation *relocations_in(const Plant *plant, const Plan *held, JobIndex job, StageIndex stage,
                           int *count);
void relocate(Plan *held, JobIndex job, StageIndex stage, Relocation to);

#endif
