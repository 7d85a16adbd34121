/* The writers behind report_write(), one a format. The schedule has passed the checker. */
#ifndef FORMAT_REPORT_WRITERS_H
#define FORMAT_REPORT_WRITERS_H

#include "format/report/report.h"
#include "shop/schedule.h"

void write_json(Text *out, const Report *report, const Schedule *schedule);
void write_work_list(Text *out, const Report *report, const Schedule *schedule);
void write_svg_chart(Text *out, const Report *report, const Schedule *schedule);
void write_html(Text *out, const Report *report, const Schedule *schedule);
bool write_workbook(Text *out, const Report *report, const Schedule *schedule, Problem *problem);
/* These two fail only if a schedule along the trace does not pass the checker. */
bool write_text(Text *out, const Report *report, const Schedule *schedule, Problem *problem);
bool write_trace(Text *out, const Report *report, Problem *problem);

#endif
