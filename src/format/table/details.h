/* What a table says of its jobs beyond their times: due, release, family and weight. Such columns
 * are read when the options ask for a plant, a start or an objective, or name the column. */
#ifndef FORMAT_TABLE_DETAILS_H
#define FORMAT_TABLE_DETAILS_H

#include "format/table/route.h"
#include "format/table/table.h"

/* Picks from the columns that were left out, and reads them into the shop's jobs. Each visit gives
 * a row and its job, and its stage or NONE. A column that cannot be read is left out with a notice,
 * unless it was named or holds a plant's dates: that fails. */
bool details_read(Table *table, const RouteVisit *visits, int count);

#endif
