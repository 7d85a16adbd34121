/* Random edits of the kinds that the grid and the panels make. */
#ifndef TESTS_DESK_RANDOM_TYPING_H
#define TESTS_DESK_RANDOM_TYPING_H

#include "base/random.h"
#include "desk/edit.h"

Setting random_setting(const Shop *shop, Random *random);
/* Returns whether the desk took it. `number` makes any name a new one. */
bool type_at_random(Desk *desk, Random *random, int number);

#endif
