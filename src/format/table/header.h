/* Finding a table's header among its titles, and reading the headings. */
#ifndef FORMAT_TABLE_HEADER_H
#define FORMAT_TABLE_HEADER_H

#include "format/table/table.h"

/* Reads the sheet's first rows, and sets the table's body and its header, which may be NONE. */
bool header_find(Table *table);
/* Reads the headings afresh, with no roles. The sheet is no wider than MAX_COLUMNS. */
void header_read(Table *table);
/* Gives a column the name, the unit and the meaning that `text` has. */
void heading_set(Table *table, ColumnIndex column, const char *text);

/* Whether the row's first words call it the row of machine counts. */
bool is_machines_row(const Table *table, RowIndex row);

/* The corner of a table may give any unit to all of it: "job (times in shifts)". */
#define CORNER_UNIT_OPENING " (times in "

#endif
