/* Round steps between the ticks of an axis: 1, 2 or 5 times a power of ten. */
#ifndef FORMAT_CHART_TICKS_H
#define FORMAT_CHART_TICKS_H

#include "shop/shop.h"

/* The least round step, no finer than `finest`, that cuts `span` into at most `parts` parts. */
Time tick_step(Time span, int parts, Time finest);
/* The largest power of ten, up to one unit, that divides every time: a good `finest`. */
Time tick_grain(const Shop *shop);
/* tick_step() for a plot's axis; 1 unless `span` is positive and finite. */
double tick_step_real(double span, int parts);

#endif
