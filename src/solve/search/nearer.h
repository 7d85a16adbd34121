/* Of two equally good plans, the one nearer the plan that people already hold. */
#ifndef SOLVE_SEARCH_NEARER_H
#define SOLVE_SEARCH_NEARER_H

#include "shop/plan.h"
#include "solve/engine/limit.h"

/* `found` with every departure from `held` taken back that its score does not need: whole stages
 * first, then single operations. It places at most `effort` operations in trying. The result names
 * machines unless the shop follows the paper, and the caller frees it. */
Plan *plan_nearer(const Shop *shop, const Plan *found, const Plan *held, int64_t effort,
                  const Limit *limit);

#endif
