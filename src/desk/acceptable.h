/* Whether a shop that was edited or merged is one that a file could hold. */
#ifndef DESK_ACCEPTABLE_H
#define DESK_ACCEPTABLE_H

#include "shop/shop.h"

/* Its numbers of jobs, stages, machines, shifts and downtimes, that no name is repeated, and then
 * shop_validate(). */
bool shop_acceptable(const Shop *shop, Problem *problem);

#endif
