/* The feasibility checker. It shares no logic with the decoders, and every schedule passes it
 * before it is printed or saved. A failure is a bug in flowgantt, not in the user's file. */
#ifndef SHOP_CHECK_H
#define SHOP_CHECK_H

#include "shop/schedule.h"

/* Every job of the shop must be in the schedule. */
bool schedule_check(const Shop *shop, const Schedule *schedule, Problem *problem);
/* Checks the jobs placed so far. */
bool schedule_check_partial(const Shop *shop, const Schedule *schedule, Problem *problem);

#endif
