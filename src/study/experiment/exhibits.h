/* The parts of study/experiment/report.h. Each adds nothing if the runs cannot support it. */
#ifndef STUDY_EXPERIMENT_EXHIBITS_H
#define STUDY_EXPERIMENT_EXHIBITS_H

#include "study/experiment/cohort.h"
#include "study/findings/findings.h"

/* Tables 3 and 4, from a cohort of dispatching rules. */
void add_rule_tables(Findings *findings, const Cohort *rules);

/* These show `members` of the cohort. `number` is as in "5" or "5b". */
void add_score_table(Findings *findings, const char *number, const Cohort *cohort,
                     const Lineup *members);
void add_time_figure(Findings *findings, const char *number, const Cohort *cohort,
                     const Lineup *members, Slice slice);
void add_interval_figure(Findings *findings, const Cohort *cohort, const Lineup *members);

/* Table 6. A hypothesis is tested on `broad` if that has both its heuristics, else on `narrow`. */
void add_hypothesis_table(Findings *findings, const Cohort *broad, const Cohort *narrow);

#endif
