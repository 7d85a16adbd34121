/* Paragraphs, headings and sequences in a text report's width and character set.
 * None of them looks at the report's run. */
#ifndef FORMAT_REPORT_PROSE_H
#define FORMAT_REPORT_PROSE_H

#include "format/report/report.h"

void prose_paragraph(Text *out, const Report *report, int indent, const char *format, ...)
    PRINTF_LIKE(4, 5);
/* A paragraph that is bold if the report has colour. */
void prose_strong(Text *out, const Report *report, const char *string);
/* The shop's name and size. */
void prose_title(Text *out, const Report *report);
/* An empty line, the heading, and a rule under it. */
void prose_heading(Text *out, const Report *report, const char *heading);
/* "Sequence: J2, J1, J3", broken between names. */
void prose_sequence(Text *out, const Report *report, int indent, const char *lead,
                    const JobIndex *jobs, int count);

#endif
