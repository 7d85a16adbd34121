/* What no plan can mend: how soon each job could end if it had the shop to itself. */
#ifndef SOLVE_REPLAN_ALONE_H
#define SOLVE_REPLAN_ALONE_H

#include "shop/shop.h"

/* Both are 0 for a job with no operations. Every job's fixed operations stay where they are. */
typedef struct {
    Time end; /* with no other job planned */
    /* No plan ends it sooner. It is less than `end` where following another job might save a setup.
     */
    Time bound;
} Alone;

/* One for each job of a valid shop with no left-out jobs. The caller frees them. */
Alone *jobs_alone(const Shop *shop);

/* Whether the job is late in every plan. */
static inline bool late_in_any_plan(const Job *job, Alone alone)
{
    return job->due != NO_TIME && alone.bound > MAX(job->due, 0);
}

#endif
