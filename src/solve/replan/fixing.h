/* Writing a schedule's operations into its shop as fixed ones. `whole` is a shop with its left-out
 * jobs; schedules, flags and job indexes are those of `shop`, its shop_scheduled(). */
#ifndef SOLVE_REPLAN_FIXING_H
#define SOLVE_REPLAN_FIXING_H

#include "shop/schedule.h"

static inline Fixed *fixed_in_whole(Shop *whole, const Shop *shop, JobIndex job, StageIndex stage)
{
    return &shop_edit_visit(whole, shop_job_number(shop, job) - 1, stage)->fixed;
}

/* Fixes the operations that are `wanted`, at [job * stage_count + stage], where the schedule has
 * them, with all that comes before them on a route or a machine; those are flagged too. Any that
 * has ended by the whole shop's `now` becomes a record. Returns how many were not yet fixed. */
int fix_operations(Shop *whole, const Shop *shop, const Schedule *schedule, bool *wanted);

/* After an edit has made some fixed operations end later than in `before`: takes the end off each
 * record that now starts too soon, if it only says that the work took its usual time. */
void loosen_overtaken_records(Shop *whole, const Schedule *before);

#endif
