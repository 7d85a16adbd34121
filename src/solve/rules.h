/* The dispatching rules: jobs sorted by a key, with ties in the order of the file. A key uses each
 * operation's least time over the machines that can do it. */
#ifndef SOLVE_RULES_H
#define SOLVE_RULES_H

#include "shop/plan.h"
#include "solve/heuristic.h"

/* The caller frees the plan. */
Plan *rule_plan(const Shop *shop, Rule rule);

#endif
