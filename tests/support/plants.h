/* Random plants for property tests. */
#ifndef TESTS_SUPPORT_PLANTS_H
#define TESTS_SUPPORT_PLANTS_H

#include "base/random.h"
#include "shop/plan.h"

/* Up to the given sizes, with each of a plant's rules in about half of them, and either objective.
 * It passes shop_validate(). Times are whole minutes, but for what speeds make of them. */
Shop *random_plant(Random *random, int most_jobs, int most_stages, int most_machines);
/* A whole plan of any kind. Half of those by stage name some machines. */
Plan *random_whole_plan(Random *random, const Shop *shop);

/* Fails the test unless every operation has the same machine, start and end in both. */
void assert_same_times(const Schedule *a, const Schedule *b);

#endif
