/* Which of a plant's rules a shop makes use of. Neutral values, such as a speed of 1 or setups of
 * 0, do not count, so the fast paths and the views go by this rather than by the keys. */
#ifndef SHOP_USES_H
#define SHOP_USES_H

#include "shop/shop.h"

enum {
    USES_CLOSED_TIME = 1 << 0,
    USES_SETUPS = 1 << 1,
    USES_UNLIKE_MACHINES = 1 << 2, /* speeds, or times by machine */
    USES_WAITS = 1 << 3,
    USES_RELEASES = 1 << 4, /* or a `now` after 0 */
    USES_FIXED = 1 << 5,
    USES_DUE_DATES = 1 << 6,
    USES_TARDINESS = 1 << 7, /* due dates, and the objective that looks at them */

    /* Without these, operations are placed as in the paper. */
    USES_PLACING = USES_DUE_DATES - 1,
};
typedef unsigned Uses;

Uses shop_uses(const Shop *shop);
/* The first three kinds, for one stage. */
Uses stage_uses(const Shop *shop, StageIndex stage);

/* Whether it is placed and scored as in the paper, so that every fast path holds. */
static inline bool shop_follows_paper(const Shop *shop)
{
    return !(shop_uses(shop) & (USES_PLACING | USES_TARDINESS));
}

#endif
