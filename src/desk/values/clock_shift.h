/* Moments are times since 0, so they must move when the clock at time 0 does. */
#ifndef DESK_VALUES_CLOCK_SHIFT_H
#define DESK_VALUES_CLOCK_SHIFT_H

#include "shop/shop.h"

/* Gives `shop` another `start`, and keeps every moment at its time on the clock. A release or a
 * `now` of 0 stays 0, and none goes below. Without a clock before and after, no moment moves. */
void shop_shift_clock(Shop *shop, WallTime start);

#endif
