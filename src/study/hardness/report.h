/* The hardness study's report: the paper's Figures 1 to 5 as far as the grid allows, each with the
 * figures to judge it by. The curves are cumulative unless `density` is set. */
#ifndef STUDY_HARDNESS_REPORT_H
#define STUDY_HARDNESS_REPORT_H

#include "study/findings/findings.h"
#include "study/hardness/hardness.h"

void hardness_report_grid(Findings *findings, const GridHardness *hardness, bool density);
void hardness_report_shop(Findings *findings, const char *title, const Census *census,
                          bool density);

/* One row for each group and whole percentage. */
void hardness_csv_grid(Text *out, const GridHardness *hardness);
/* One row for each makespan. */
void hardness_csv_shop(Text *out, const Census *census);

#endif
