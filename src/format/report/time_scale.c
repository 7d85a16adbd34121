#include "format/report/time_scale.h"

#include <math.h>

/* The seams together take no more of the length than this. */
#define MOST_FOR_SEAMS 0.25

static void measure(TimeScale *scale)
{
    scale->start = timeline_distance(scale->timeline, scale->shown.from);
    scale->span = MAX(timeline_distance(scale->timeline, scale->shown.to) - scale->start, 1);
}

static int count_folds(const TimeScale *scale)
{
    int count = 0;
    for (Period fold = timeline_next_fold(scale->timeline, scale->shown.from);
         fold.from < scale->shown.to; fold = timeline_next_fold(scale->timeline, fold.to))
        count++;
    return count;
}

TimeScale time_scale_of(const Report *report, const Schedule *schedule, Period shown, double length,
                        double seam)
{
    TimeScale scale = {.shown = {shown.from, MAX(shown.to, shown.from + 1)}, .length = length};
    scale.timeline =
        report->unfolded ? NULL : timeline_folded_for(report->shop, schedule, shown.to, 0);
    measure(&scale);
    const int folds = count_folds(&scale);
    if (folds == 0)
        return scale;
    const double seams = fmin(folds * seam, length * MOST_FOR_SEAMS);
    const double each = (double)scale.span * seams / (length - seams) / folds;
    timeline_free(scale.timeline);
    scale.timeline = timeline_folded_for(report->shop, schedule, shown.to, (Distance)each);
    measure(&scale);
    return scale;
}

void time_scale_free(TimeScale *scale)
{
    timeline_free(scale->timeline);
}

double time_scale_place(const TimeScale *scale, Time moment)
{
    const Time shown = CLAMP(moment, scale->shown.from, scale->shown.to);
    const Distance distance = timeline_distance(scale->timeline, shown) - scale->start;
    return (double)distance / (double)scale->span * scale->length;
}

Time time_scale_moment(const TimeScale *scale, double place)
{
    const double share = CLAMP(place / scale->length, 0, 1);
    return timeline_moment(scale->timeline, scale->start + (Distance)(share * (double)scale->span));
}
