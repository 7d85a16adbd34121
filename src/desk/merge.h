/* Two people's edits of one shop, put together. All three versions share their identities. */
#ifndef DESK_MERGE_H
#define DESK_MERGE_H

#include "shop/shop.h"

/* `theirs` with the changes from `base` to `mine` made on it. Where both changed the same thing,
 * mine wins and *clashes counts it. NULL if the result would repeat a name or pass a limit. */
Shop *shop_merged(const Shop *base, const Shop *mine, const Shop *theirs, int *clashes,
                  Problem *problem);

#endif
