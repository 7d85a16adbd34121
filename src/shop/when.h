/* Moments as people type them at a prompt or on a command line. Files keep to moment_parse(). */
#ifndef SHOP_WHEN_H
#define SHOP_WHEN_H

#include "shop/moment.h"

/* In any shop: "now", "+2h", "in 2h" and "2h ago", all counted from `base`, and whatever
 * moment_parse() takes. With a clock, also a day, a time of day, or both in either order:
 *   today, tomorrow, yesterday, fri, next fri, 5 Jan, Jan 5, Tue 5 Jan 2027, 2027-01-05
 *   14:00, 2pm, 2:30 pm, noon, midnight (the day's end), and after a day a bare hour
 * A time alone, or with a weekday, is the first such from `base` on. A weekday alone may be today;
 * with "next" it is not. A date with no year is the nearest. A day alone means its `side`. */
bool when_parse(const Shop *shop, const char *typed, Time base, DaySide side, Time *moment,
                Problem *problem);

#endif
