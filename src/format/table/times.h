/* A table's times, read in two rounds: the decimal mark and the unit belong to the whole table, so
 * every cell is observed before any is read. Start from `Times times = {.table = table};`. */
#ifndef FORMAT_TABLE_TIMES_H
#define FORMAT_TABLE_TIMES_H

#include "format/table/table.h"

typedef struct {
    Table *table;
    bool point_seen, comma_seen; /* as decimal marks */
    Unit headed;                 /* the finest unit of a heading */
    bool headed_unevenly;
    Unit spelled;               /* the finest unit in a cell */
    bool stopwatch;             /* a cell is like 01:30.5 */
    bool stretched, hours_seen; /* under (mm:ss): one like 25:30:00, and one like 0:25:30 */
    bool rounded, told_mark, told_clock, told_unit, told_pieces;
} Times;

/* `unit` is that of the cell's column or row, or UNIT_NONE. */
void times_observe(Times *times, Cell cell, Unit unit);
/* Ends the first round, and gives the shop its unit. Fails if that cannot be the plant's. */
bool times_settle(Times *times);
/* An empty cell gives 0, a skip. A time a piece is multiplied by the quantity in `quantity_row`.
 * `stage` is for the problem. */
bool times_read(Times *times, Cell cell, Unit unit, RowIndex quantity_row, const char *stage,
                Time *time);

#endif
