/* The long form: one row an operation, with its job, its stage and its time. */
#ifndef FORMAT_TABLE_LONG_H
#define FORMAT_TABLE_LONG_H

#include "format/table/long_columns.h"

/* Reads the rest of a table whose header has been read, into the file's empty shop. */
bool long_read(Table *table, LongColumns *columns);

#endif
