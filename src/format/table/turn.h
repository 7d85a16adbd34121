/* Which way round a table of times is. The rest of the reader knows one row a job only, so a table
 * with one row a stage is turned, and one without a header is given one. */
#ifndef FORMAT_TABLE_TURN_H
#define FORMAT_TABLE_TURN_H

#include "format/table/table.h"

/* After header_find(). Says what it decided, and leaves the table with a header. Fails if there is
 * neither a header nor anything else to tell by. */
bool turn_settle(Table *table);

#endif
