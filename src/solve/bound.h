/* Lower bounds: no schedule of the shop is shorter, and none has less tardiness. */
#ifndef SOLVE_BOUND_H
#define SOLVE_BOUND_H

#include "shop/shop.h"

/* The classic one, for a shop with no fixed operations: the longest job, and each stage's load with
 * its least heads and tails. */
Time bound_by_stage(const Shop *shop);
/* The strongest that is quick at any size. */
Score bound_of_shop(const Shop *shop);

#endif
