/* A long table's column of machines. It shows which machines a stage has, and ties no job to one.
 */
#ifndef FORMAT_TABLE_LONG_MACHINES_H
#define FORMAT_TABLE_LONG_MACHINES_H

#include "format/table/route.h"
#include "format/table/table.h"

/* How the machines in one column lie among the operations in another. */
typedef enum {
    MACHINES_ONE_EACH,
    MACHINES_ALIKE,     /* an operation has several, named alike: M1 and M2 */
    MACHINES_UNLIKE,    /* it has several, named as they may be */
    MACHINES_SHARED,    /* one serves several operations, so it is itself the stage */
    MACHINES_POOLED,    /* likewise, but a job has a choice of several for an operation */
    MACHINES_RECURRING, /* a job meets one twice, as when each stage counts its own from 1 */
    MACHINES_ROAMING,   /* either of those, but the operations have names and are plainly the stages
                         */
} MachineSpread;

MachineSpread long_machine_spread(const Table *table, ColumnIndex job, ColumnIndex operation,
                                  ColumnIndex machine);

/* For each row, the first row whose machine can stand in for its own, even by way of others. The
 * caller frees the array. */
RowIndex *long_machine_pools(const Table *table, ColumnIndex job, ColumnIndex operation,
                             ColumnIndex machine);

/* Gives the shop's stages the machines that `column` names, or else the plant's, and each visit its
 * own. Sets *found if that gave a stage more than one. */
bool long_read_machines(Table *table, ColumnIndex column, RouteVisit *visits, int count,
                        bool *found);

#endif
