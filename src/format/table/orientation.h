/* Telling from a table's labels whether its rows are jobs or stages. */
#ifndef FORMAT_TABLE_ORIENTATION_H
#define FORMAT_TABLE_ORIENTATION_H

#include "format/table/table.h"

/* The options settle it; otherwise a notice tells of a turn or of a doubt. ROWS_UNTOLD only for a
 * table with no header. *labels is the column that labels the rows, or NONE. */
RowsAre orientation_decide(Table *table, ColumnIndex *labels);

#endif
