/* A Gantt chart in lines of text: a row a machine, and a row for each stage's skips. */
#ifndef FORMAT_REPORT_TEXT_CHART_H
#define FORMAT_REPORT_TEXT_CHART_H

#include "format/report/report.h"
#include "shop/schedule.h"

typedef struct {
    Time span;     /* the time across the chart: the makespan or more */
    bool numbered; /* jobs go by their place in the sequence, not by name */
} ChartLook;

void text_chart(Text *out, const Report *report, const Schedule *schedule, ChartLook look);
/* Whether nearly every bar has room for its job's name. */
bool text_chart_fits_names(const Report *report, const Schedule *schedule);
/* The mark of a skip, for a legend. */
const char *text_chart_skip_mark(Charset charset);

#endif
