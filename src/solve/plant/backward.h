/* A plant's time cannot be mirrored, so a backward sequence takes each stage's order from the
 * paper's backward decoding of the least times, and those orders are placed forward.
 * Scratch space for one thread. Release it with backward_orders_free(). */
#ifndef SOLVE_PLANT_BACKWARD_H
#define SOLVE_PLANT_BACKWARD_H

#include "shop/plan.h"

typedef struct BackwardOrders BackwardOrders;

BackwardOrders *backward_orders_new(const Shop *shop);
/* Takes NULL. */
void backward_orders_free(BackwardOrders *orders);

/* The PLAN_BY_STAGE for a whole or partial sequence; valid until the next call. */
const Plan *backward_orders_of(BackwardOrders *orders, const JobIndex *sequence, int length);

#endif
