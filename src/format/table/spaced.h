/* A table parted by spaces, as pasted from a page, or by lines such as "M1: 14 31 8". A name may
 * hold spaces too, so the header's width says how each row is to be cut. */
#ifndef FORMAT_TABLE_SPACED_H
#define FORMAT_TABLE_SPACED_H

#include "format/table/table.h"

/* Cuts the whole text into the table's sheet. Fails at a row that does not fit the header. */
bool spaced_read(Table *table);

#endif
