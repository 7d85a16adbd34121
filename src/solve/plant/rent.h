/* A bound on a plant's tardiness, by Lagrangian relaxation.
 *
 * Jobs may overlap on a machine, but pay it rent for the time that they use, at a price that falls
 * as time goes on. Each job then chooses alone between rent and lateness. In a real schedule the
 * rents come to no more than the price of all the machines' time, so the jobs' least costs, less
 * that, are a bound whatever the prices. Raising them where machines are overbooked tightens it. */
#ifndef SOLVE_PLANT_RENT_H
#define SOLVE_PLANT_RENT_H

#include "solve/engine/limit.h"
#include "solve/plant/plant.h"

/* No schedule has less tardiness. Time after `horizon` is free; a good plan's makespan serves best.
 * It takes at most about `nanoseconds`, and gives 0 if that is too little. */
Time bound_by_rent(const Plant *plant, Time horizon, double nanoseconds, const Limit *limit);

#endif
