/* Lower bounds under a plant's rules. They hold for every schedule, whatever the objective. */
#ifndef SOLVE_PLANT_PLANT_BOUND_H
#define SOLVE_PLANT_PLANT_BOUND_H

#include "solve/plant/plant.h"

Score bound_of_plant(const Plant *plant);

/* The least of each of these. Machines are counted on through the stages. */
typedef struct {
    Time *ends;   /* [job] */
    Time *opens;  /* [machine]: when it is first busy; NEVER if it can do nothing */
    Time *setups; /* [machine * job_count + job] */
} Floors;

Floors floors_of_plant(const Plant *plant);
void floors_free(const Floors *floors);

#endif
