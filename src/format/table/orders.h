/* A table's jobs put into the plant that a shop file describes. */
#ifndef FORMAT_TABLE_ORDERS_H
#define FORMAT_TABLE_ORDERS_H

#include "format/table/table.h"

/* Replaces the table's shop, whose stages are all the plant's, by the plant with the table's jobs
 * in the same order. A job that the plant also has keeps its fixed operations, its place in the
 * plan, and whatever the table has no column for. The plant's other jobs go, with a notice. */
void orders_join_plant(Table *table, const ShopFile *plant);

#endif
