/* Random plants for property tests. */
#ifndef TESTS_SUPPORT_PLANTS_H
#define TESTS_SUPPORT_PLANTS_H

#include "base/random.h"
#include "shop/shop.h"

/* Up to the given sizes, with each of a plant's rules in about half of them, and either objective.
 * It passes shop_validate(). Times are whole minutes, but for what speeds make of them. */
Shop *random_plant(Random *random, int most_jobs, int most_stages, int most_machines);

#endif
