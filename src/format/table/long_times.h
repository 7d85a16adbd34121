/* A long table's times: a row's own, by its quantity and with its setup, and what several rows for
 * one job and stage mean. */
#ifndef FORMAT_TABLE_LONG_TIMES_H
#define FORMAT_TABLE_LONG_TIMES_H

#include "format/table/long_columns.h"
#include "format/table/route.h"

/* The unit of the row's time: its own, or its column's. */
Unit long_row_unit(const Table *table, const LongColumns *columns, RowIndex row);

/* Fills in the shop's times from the sorted visits, and leaves one of those for each job and stage.
 */
bool long_read_times(Table *table, const LongColumns *columns, RouteVisit *visits, int *count);

#endif
