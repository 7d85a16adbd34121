/* From a plan to its schedule, written plainly: the definition that the fast paths must match. */
#ifndef SOLVE_DECODE_H
#define SOLVE_DECODE_H

#include "shop/plan.h"
#include "shop/schedule.h"

/* The caller frees the schedule. A partial sequence gives a partial schedule. */
Schedule *decode(const Shop *shop, const Plan *plan);
/* The schedule of a whole plan, once the checker has passed it; NULL if it does not. */
Schedule *decode_checked(const Shop *shop, const Plan *plan, Problem *problem);
Score decode_score(const Shop *shop, const Plan *plan);

#endif
