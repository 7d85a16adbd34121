/* Moments and lengths of time in the few columns that a screen has. */
#ifndef TUI_DRAW_TIMES_H
#define TUI_DRAW_TIMES_H

#include "shop/moment.h"

/* MOMENT_WEEKDAY in the week of `now`, MOMENT_DATED within half a year, else MOMENT_WRITTEN. */
MomentStyle brief_style(const Shop *shop, Time moment, DaySide side);
/* "Tue 10:00" in the week of `now`, and "Tue 12 Jan 10:00" or the like in any other; or the plain
 * number. */
MomentText brief_moment(const Shop *shop, Time moment, DaySide side);
/* "6h50" or "20min"; the plain number if `shop` has no clock, or is NULL. */
MomentText brief_span(const Shop *shop, Time span);

#endif
