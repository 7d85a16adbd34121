/* A Gantt chart in lines of text: a row a machine, a row for each stage's skips, and one for the
 * due dates that are missed. */
#ifndef FORMAT_REPORT_TEXT_CHART_H
#define FORMAT_REPORT_TEXT_CHART_H

#include "format/report/report.h"

/* `until` is the time at the right edge: the makespan or more. */
void text_chart(Text *out, const Report *report, const Schedule *schedule, Time until);
/* What its signs mean. */
void text_chart_legend(Text *out, const Report *report, const Schedule *schedule);
/* Whether nearly every bar has room for its job's name, or the names are as short as numbers. */
bool text_chart_fits_names(const Report *report, const Schedule *schedule);

#endif
