/* Telling the long form by its header, and which of its columns is which. */
#ifndef FORMAT_TABLE_LONG_COLUMNS_H
#define FORMAT_TABLE_LONG_COLUMNS_H

#include "format/table/table.h"

typedef struct {
    ColumnIndex job, stage, time;
    ColumnIndex sequence, machines, unit; /* each may be NONE */
} LongColumns;

/* Whether the table is in the long form. */
bool long_find_columns(const Table *table, LongColumns *columns);
/* Notes the columns that are not used. Fails if there is a second column of times. */
bool long_pass_other_columns(Table *table, const LongColumns *columns);

#endif
