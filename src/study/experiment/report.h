/* The experiment's report: the paper's Tables 3 to 6 and Figures 9 to 11, as far as the runs allow.
 * Heuristics that ran on only some of the shops are compared apart, on those shops. */
#ifndef STUDY_EXPERIMENT_REPORT_H
#define STUDY_EXPERIMENT_REPORT_H

#include "study/experiment/results.h"
#include "study/findings/findings.h"

/* `settings` is a sentence for the opening, and may be "". Fails if there is nothing to compare. */
bool experiment_report(Findings *findings, const Results *results, const char *settings,
                       Problem *problem);

#endif
