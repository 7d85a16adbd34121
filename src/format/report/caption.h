/* The phrases that head a report, the same in text and in SVG. Names are left as they are. */
#ifndef FORMAT_REPORT_CAPTION_H
#define FORMAT_REPORT_CAPTION_H

#include "format/report/report.h"

/* The shop's name, else the report's title, else "Schedule". */
const char *caption_title(const Report *report);
/* "4 jobs, 3 stages, 5 machines, 2 skips" */
void caption_size(Text *out, const Shop *shop);
/* "DFF_N(100): makespan 16 min, lower bound 14, gap 14.3%" */
void caption_result(Text *out, const Report *report);
/* "16 min", or "16" without a unit. */
void caption_time(Text *out, const Shop *shop, Time time);
/* The machine's own name, or its number. */
void caption_machine(Text *out, const Stage *stage, MachineIndex machine);

#endif
