/* The order of the stages, worked out from the order in which each job visits some of them. */
#ifndef FORMAT_TABLE_ROUTE_H
#define FORMAT_TABLE_ROUTE_H

#include "format/table/table.h"

/* One row of a long table. */
typedef struct {
    RowIndex row;
    JobIndex job;
    StageIndex stage;
    Time step; /* its place in the job's route; equal steps say nothing about their order */
} RouteVisit;

/* Puts the shop's stages, and its times with them, in an order that suits every route. Fails at
 * `stage_column` if there is none. `numbered` says that the steps are the table's own numbers, not
 * the order of its rows. Sorts the visits, whose stage indexes are stale afterwards. */
bool route_order_stages(Table *table, RouteVisit *visits, int count, ColumnIndex stage_column,
                        bool numbered);

#endif
