/* What can be said of a shop before it is planned: its size, its rules, each stage's load, its
 * bounds, and what no plan can mend. */
#ifndef FORMAT_REPORT_SURVEY_H
#define FORMAT_REPORT_SURVEY_H

#include "format/report/report.h"

/* As text. `page` needs no run; `saved` is the schedule of the file's plan, or NULL. */
void survey_shop(Text *out, const Report *page, const Schedule *saved);

#endif
