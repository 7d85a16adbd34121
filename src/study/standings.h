/* A comparison's standings, written out for people and for other programs. */
#ifndef STUDY_STANDINGS_H
#define STUDY_STANDINGS_H

#include "shop/moment.h"
#include "study/comparison.h"
#include "study/findings/plot.h"

void standings_write_text(Text *out, const Standings *standings, const char *title,
                          PageStyle style);
void standings_write_csv(Text *out, const Standings *standings);
void standings_write_json(Text *out, const Standings *standings);

/* The columns of figures, in the order that they are shown. */
typedef enum {
    METRIC_TARDINESS,
    METRIC_LATE,
    METRIC_MAKESPAN,
    METRIC_GAP,
    METRIC_TIME,
    METRIC_COUNT
} Metric;

/* Lateness needs due dates, and the gap is the makespan's. */
bool metric_applies(Metric metric, const Shop *shop);
const char *metric_heading(Metric metric);
/* For an entry with a result. */
MomentText metric_text(Metric metric, const Entry *entry, const Standings *standings);

bool entry_leads(const Entry *entry, const Standings *standings);
bool entry_is_optimal(const Entry *entry, const Standings *standings);
/* The length of a result's bar, in the objective: from 0 at the bound to 1 at the worst. */
double entry_bar(const Entry *entry, const Standings *standings);
/* "optimal" or "stopped" for an entry that is; the state of one without a result; or "". */
const char *entry_remark(const Entry *entry, const Standings *standings);

#endif
