/* Where the fixed operations are. No plan has a say in that. */
#ifndef SHOP_FIXED_H
#define SHOP_FIXED_H

#include "shop/schedule.h"

/* A schedule with no job placed that holds every fixed operation of the jobs not left out.
 * Each must be on a machine that can do it. The caller frees the schedule. */
Schedule *schedule_of_fixed(const Shop *shop);

/* Fills `jobs` (room for every job) with those that are fixed at `stage` and not left out, machine
 * by machine and then by their `start`. Returns how many. */
int shop_fixed_at(const Shop *shop, StageIndex stage, JobIndex *jobs);

#endif
