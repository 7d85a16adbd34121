/* The positions that a step tries, as a table in the text trace. The fewer they are, the more it
 * shows: each one's whole sequence, or each one's score, or only the best few. */
#ifndef FORMAT_REPORT_TRACE_CANDIDATES_H
#define FORMAT_REPORT_TRACE_CANDIDATES_H

#include "format/report/report.h"

enum { TRACE_INDENT = 4 };

/* Returns whether the table spells out the sequences. */
bool trace_candidates(Text *out, const Report *report, StepIndex step, const Candidate *candidates,
                      int count);

#endif
