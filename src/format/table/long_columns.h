/* Telling the long form by its header, and which of its columns is which. */
#ifndef FORMAT_TABLE_LONG_COLUMNS_H
#define FORMAT_TABLE_LONG_COLUMNS_H

#include "format/table/table.h"

typedef struct {
    ColumnIndex job, stage, time;
    ColumnIndex sequence, machines, unit, machine, setup; /* each may be NONE */
    /* Unless NONE, `stage` names machines, and those that share an operation here are a stage. */
    ColumnIndex pools;
    bool described; /* another column tells a job's operations at one stage apart */
} LongColumns;

/* Whether the table is in the long form. */
bool long_find_columns(const Table *table, LongColumns *columns);
/* Once all rows are read: settles the other columns, and gives each its role. Fails if there is no
 * column of jobs or of times, or a second one of times. */
bool long_settle_columns(Table *table, LongColumns *columns);

#endif
