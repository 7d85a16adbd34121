/* The order of a long table's stages: the one that suits its jobs' routes, or the plant's. */
#ifndef FORMAT_TABLE_LONG_ORDER_H
#define FORMAT_TABLE_LONG_ORDER_H

#include "format/table/long_columns.h"
#include "format/table/route.h"

/* The visits are as route_order_stages() wants them. Fails if the routes disagree. */
bool long_order_stages(Table *table, const LongColumns *columns, RouteVisit *visits, int count);

#endif
