/* A column of due or release dates. Whether the day or the month comes first belongs to the whole
 * column, so every cell is observed before any is read. */
#ifndef FORMAT_TABLE_MOMENTS_H
#define FORMAT_TABLE_MOMENTS_H

#include "format/table/table.h"
#include "shop/moment.h"

typedef struct {
    Table *table;
    DaySide side;
    bool day_first, month_first; /* a cell can be read only that way */
    bool midnights, other_times; /* times of day that were seen */
    bool plain_numbers;          /* one that is no date's number */
} MomentColumn;

void moments_observe(MomentColumn *column, Cell cell);
/* After that: if the column does not show what comes first, the table's other dates may. */
void moments_consult_table(MomentColumn *column);
/* NO_TIME for an empty cell. The caller locates the problem. */
bool moments_read(const MomentColumn *column, Cell cell, Time *moment);

#endif
