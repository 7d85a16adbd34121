/* Random changes to a shop, and what a merge of two sets of them must keep. */
#ifndef TESTS_DESK_RANDOM_CHANGE_H
#define TESTS_DESK_RANDOM_CHANGE_H

#include "base/random.h"
#include "shop/shop.h"

/* `number` makes its names and times unlike any before. Only `renaming` changes a name in place.
 * The result need not be valid. */
void change_at_random(Shop *shop, Random *random, int number, bool renaming);
/* All four share their identities, but for what is new in `theirs`, which goes by its name. */
void assert_merged(const Shop *base, const Shop *mine, const Shop *theirs, const Shop *merged,
                   int clashes);

#endif
