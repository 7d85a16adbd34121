/* The wide form: one row a job and one column a stage. */
#ifndef FORMAT_TABLE_WIDE_H
#define FORMAT_TABLE_WIDE_H

#include "format/table/table.h"

/* Reads the rest of a table whose header has been read, into the file's empty shop. */
bool wide_read(Table *table);

#endif
