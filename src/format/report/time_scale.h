/* Where moments lie across a printed chart, in its columns or pixels, with closed time folded away
 * unless the report says not to. Release it with time_scale_free(). */
#ifndef FORMAT_REPORT_TIME_SCALE_H
#define FORMAT_REPORT_TIME_SCALE_H

#include "format/chart/timeline.h"
#include "format/report/report.h"

typedef struct {
    Timeline *timeline; /* NULL without folds */
    Period shown;
    Distance start, span;
    double length;
} TimeScale;

/* `shown` across `length`, of which each fold keeps `seam`, or less if there are many. */
TimeScale time_scale_of(const Report *report, const Schedule *schedule, Period shown, double length,
                        double seam);
void time_scale_free(TimeScale *scale);

/* From 0 to the length: a moment outside what is shown is at the nearer end. */
double time_scale_place(const TimeScale *scale, Time moment);
Time time_scale_moment(const TimeScale *scale, double place);

#endif
