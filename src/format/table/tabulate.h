/* A shop as a wide table, which the table reader reads back with the same jobs, stages, machine
 * counts, times and unit, and with a plant's families, releases, due dates and weights. */
#ifndef FORMAT_TABLE_TABULATE_H
#define FORMAT_TABLE_TABULATE_H

#include "format/workbook/tabulation.h"

/* The caller releases it. `notices`, which may be NULL, is told what a table cannot hold. */
Tabulation shop_tabulated(const Shop *shop, Notices *notices);

#endif
