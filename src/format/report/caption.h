/* The phrases that head a report, the same in every format and in the viewer's header.
 * Names are left as they are. */
#ifndef FORMAT_REPORT_CAPTION_H
#define FORMAT_REPORT_CAPTION_H

#include "format/report/report.h"
#include "shop/moment.h"

/* The shop's name, else the report's title, else "Schedule". */
const char *caption_title(const Report *report);
/* "4 jobs, 3 stages, 5 machines, 2 skips" */
void caption_size(Text *out, const Shop *shop);
/* "DFF_N(100): makespan 16 min, lower bound 14, gap 14.3%", or for the other objective
 * "DFF_N(100): 3 late by 6 h 50 min in all, ends Fri 8 Jan 14:00". */
void caption_result(Text *out, const Report *report, const Schedule *schedule);
/* "3 late by 6 h 50 min in all", "1 late by 20 min" or "none late". */
void caption_lateness(Text *out, const Shop *shop, Lateness lateness);
/* For a shop with due dates that is planned for makespan, a sentence on how late it is and what to
 * do about that. For any other shop it appends nothing and returns false. */
bool caption_planned_for_makespan(Text *out, const Shop *shop, const Schedule *schedule);
/* "Left out: Rush, Samples", with every name. False if there is none. */
bool caption_left_out(Text *out, const Shop *shop);

/* "6 h 50 min" in a shop with a clock; else "16 min", or "16" without a unit. */
void caption_time(Text *out, const Shop *shop, Time time);
/* The same in a table or a step's sentence, where a shop with no clock has the number alone. */
MomentText caption_figure(const Shop *shop, Time time);
/* When something ends: "Fri 8 Jan 14:00", or without a clock as caption_time(). */
void caption_moment(Text *out, const Shop *shop, Time moment);
/* "makespan 16" or "tardiness 6 h 50 min", by the shop's objective. */
void caption_score(Text *out, const Shop *shop, Score score);
/* The machine's own name, or its number. */
void caption_machine(Text *out, const Stage *stage, MachineIndex machine);
/* Its own name, or its stage's with its number. */
void caption_machine_in_full(Text *out, const Stage *stage, MachineIndex machine);

#endif
