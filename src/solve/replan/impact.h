/* What a change cost: two whole schedules side by side, with jobs and stages matched by identity.
 * Their shops have no left-out jobs, and count time alike. Release an impact with impact_free(). */
#ifndef SOLVE_REPLAN_IMPACT_H
#define SOLVE_REPLAN_IMPACT_H

#include "shop/schedule.h"

typedef struct {
    JobIndex job; /* of the later shop */
    Time was, is; /* how late; a new job was not */
} LateChange;

/* The greatest change first. */
typedef struct {
    LateChange *list;
    int count;
} LateChanges;

typedef struct {
    Score before, after; /* each for its own shop's objective */
    LateChanges newly_late, no_longer_late, later_still;
    /* Of the operations that are in both: */
    int compared;
    int moved;      /* those with another start or machine */
    int reassigned; /* those with another machine */
} Impact;

Impact impact_between(const Shop *old_shop, const Schedule *before, const Shop *shop,
                      const Schedule *after);
void impact_free(const Impact *impact);

#endif
