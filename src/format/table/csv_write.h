/* A shop as a wide table, which the table reader reads back with the same jobs, stages, machine
 * counts, times and unit. */
#ifndef FORMAT_TABLE_CSV_WRITE_H
#define FORMAT_TABLE_CSV_WRITE_H

#include "format/workbook/csv_dialect.h"

/* Appends the table. `notices`, which may be NULL, is told what a table cannot hold. */
void csv_write_shop(Text *out, const Shop *shop, Notices *notices);

#endif
