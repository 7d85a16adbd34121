/* What one stage puts on a Gantt chart, in drawing order: a row a machine, and the skips.
 * Release it with stage_rows_free(). */
#ifndef FORMAT_REPORT_STAGE_ROWS_H
#define FORMAT_REPORT_STAGE_ROWS_H

#include "shop/schedule.h"

typedef struct {
    const JobIndex *jobs; /* by start */
    int count;
    Time busy;
} ChartRow;

typedef struct {
    ChartRow *machines;
    int shown; /* machines that get a row */
    int spare; /* those after them: a long tail that does no work, to be summed up in a line */
    ChartRow skips;
    JobIndex *storage;
} StageRows;

StageRows stage_rows_of(const Shop *shop, const Schedule *schedule, StageIndex stage);
void stage_rows_free(StageRows *rows);

/* The share of the makespan that a machine works. */
int row_busy_percent(const ChartRow *row, Time makespan);

/* Each job's place in the sequence, from 1: a short label for it. The caller frees them. */
int *sequence_places(const Schedule *schedule);
/* Labels jobs by their `places`, or by name if that is NULL: "3", "3,7", or "12 jobs" for many. */
void label_jobs(Text *out, const Shop *shop, const int *places, const JobIndex *jobs, int count);
/* Whether every name is so short, such as J12, that a number would label a bar no better. */
bool names_are_short(const Shop *shop);

#endif
