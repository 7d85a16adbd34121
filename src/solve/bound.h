/* Lower bounds on the makespan: no schedule of the shop is shorter. */
#ifndef SOLVE_BOUND_H
#define SOLVE_BOUND_H

#include "shop/shop.h"

/* The classic one: the longest job, and each stage's load with its least heads and tails. */
Time bound_by_stage(const Shop *shop);
/* The strongest that is quick at any size; never below bound_by_stage(). */
Score bound_of_shop(const Shop *shop);

#endif
