/* A chart's time axis: how far along it each moment lies, and its ticks. It can fold away the
 * nights, weekends and holidays when every machine is closed. A distance is in the shop's unit, and
 * equals the moment until the first fold; a chart scales distances, never moments.
 * A Timeline borrows nothing, and NULL is one without folds. Release it with timeline_free(). */
#ifndef FORMAT_CHART_TIMELINE_H
#define FORMAT_CHART_TIMELINE_H

#include "shop/schedule.h"

typedef struct Timeline Timeline;
typedef Time Distance;

/* Where a chart begins: 0, or in a shop with a later `now`, that or the first fixed operation. */
Time timeline_origin(const Shop *shop);

/* Folds from the origin to `until`; NULL if there is nothing to fold. Each fold keeps the distance
 * `seam`, which may be 0. Short breaks stay, and so does any time in which work is on record.
 * However far `until` is, it stops after some years' worth of folds. */
Timeline *timeline_folded(const Shop *shop, Time until, Distance seam);
/* The same for one schedule. Machines that run round the clock, beside others that do not, keep
 * only the time in which they work from being folded. */
Timeline *timeline_folded_for(const Shop *shop, const Schedule *schedule, Time until,
                              Distance seam);
void timeline_free(Timeline *timeline);

Distance timeline_distance(const Timeline *timeline, Time moment);
/* The latest moment at that distance. */
Time timeline_moment(const Timeline *timeline, Distance distance);
/* The first fold that ends after `moment`; {NEVER, NEVER} if there is none. */
Period timeline_next_fold(const Timeline *timeline, Time moment);

typedef struct {
    Time moment;
    bool major;    /* the first of a day */
    char text[32]; /* "120", or with a clock "14:00", "Tue 06:00", "Tue 5" or "11 Jan" */
} AxisTick;

typedef struct {
    AxisTick *list; /* in order; the caller frees it */
    int count;
} AxisTicks;

/* Round ticks for the `span` of the axis from `start`, drawn `columns` characters wide. Their
 * texts do not touch if each begins at its tick; the last may run over the end. */
AxisTicks timeline_ticks(const Timeline *timeline, const Shop *shop, Distance start, Distance span,
                         int columns);

#endif
