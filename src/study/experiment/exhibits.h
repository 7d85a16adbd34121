/* The parts of study/experiment/report.h. Each adds nothing if the runs cannot support it. */
#ifndef STUDY_EXPERIMENT_EXHIBITS_H
#define STUDY_EXPERIMENT_EXHIBITS_H

#include "study/experiment/panel.h"
#include "study/findings/findings.h"

/* Tables 3 and 4, from a panel of dispatching rules. */
void add_rule_tables(Findings *findings, const Panel *rules);

/* These show `members` of the panel. `number` is as in "5" or "5b". */
void add_score_table(Findings *findings, const char *number, const Panel *panel,
                     const Lineup *members);
void add_time_figure(Findings *findings, const char *number, const Panel *panel,
                     const Lineup *members, Slice slice);
void add_interval_figure(Findings *findings, const Panel *panel, const Lineup *members);

/* Table 6. A hypothesis is tested on `broad` if that has both its heuristics, else on `narrow`. */
void add_hypothesis_table(Findings *findings, const Panel *broad, const Panel *narrow);

#endif
