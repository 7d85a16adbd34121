/* Scores in words, by the shop's objective. */
#ifndef DESK_WORK_FIGURES_H
#define DESK_WORK_FIGURES_H

#include "shop/moment.h"

/* The objective's figure alone: "16", or "6 h 50 min" in a shop with a clock. */
MomentText figure_text(const Shop *shop, Score score);
/* The measure that tells two scores apart: the makespan, unless the tardiness differs. */
Objective deciding_measure(Score a, Score b);
/* "16", "a tardiness of 90" or "a makespan of 16": a measure is named where there are two. */
void append_measure(Text *out, const Shop *shop, Score score, Objective measure);
/* "from 16 to 15", or "from a tardiness of 90 to 30", by the deciding measure. */
void append_from_to(Text *out, const Shop *shop, Score before, Score after);

#endif
