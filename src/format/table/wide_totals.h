/* Totals that a wide table's figures give away. Adding up is never enough to lose a job or a stage
 * that has a name of its own: that earns a notice only.
 * Both work on a shop with one job for each of the layout's rows and one stage for each of its
 * stages, and remove from the shop and the layout alike. */
#ifndef FORMAT_TABLE_WIDE_TOTALS_H
#define FORMAT_TABLE_WIDE_TOTALS_H

#include "format/table/wide_layout.h"

/* Fails if a row that is labelled as a total does not add up. */
bool wide_drop_total_rows(Table *table, WideLayout *layout);
void wide_drop_total_column(Table *table, WideLayout *layout);

#endif
