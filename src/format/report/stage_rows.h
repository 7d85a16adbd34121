/* What a printed Gantt chart holds, in drawing order: for each stage a row a machine and one of
 * skips, and under them the due dates that are missed. */
#ifndef FORMAT_REPORT_STAGE_ROWS_H
#define FORMAT_REPORT_STAGE_ROWS_H

#include "format/chart/labels.h"
#include "shop/calendar.h"
#include "shop/load.h"

typedef struct {
    const JobIndex *jobs; /* by start */
    int count;
    Calendar *calendar;
} ChartRow;

/* Jobs at moments, in order of time. */
typedef struct {
    JobIndex *jobs;
    Time *moments;
    int count;
} ChartMarks;

typedef struct {
    ChartRow *machines;
    int shown; /* machines that get a row */
    int spare; /* those after them: a long tail that does no work, to be summed up in a line */
    ChartMarks skips;
    JobIndex *storage;
} StageRows;

StageRows stage_rows_of(const Shop *shop, const Schedule *schedule, StageIndex stage);
void stage_rows_free(StageRows *rows);

/* The late jobs, each at its due date. */
ChartMarks missed_due_dates(const Shop *shop, const Schedule *schedule);
void chart_marks_free(ChartMarks *marks);

/* The share of its open time that a machine works or is set up. */
int busy_percent(const Loads *loads, StageIndex stage, MachineIndex machine);
/* The open time that an operation takes on the machine with that calendar. */
Time worked_time(const Calendar *calendar, const Operation *operation);

/* Labels a mark in `room` columns: "J3", "3,7", or "12 jobs" for many. No job's own label takes
 * more than `each` unless its number does. Returns the columns used: none if nothing fits. */
int label_jobs(Text *out, const Labels *labels, const JobIndex *jobs, int count, int each,
               int room);
/* Whether every name is so short, such as J12, that a number would label a bar no better. */
bool names_are_short(const Shop *shop);

enum { SHORT_NAME_BYTES = 6 };

#endif
