/* Other names for a Listing of bare rows, which cli/list.c uses. */
#ifndef FORMAT_REPORT_COLUMNS_H
#define FORMAT_REPORT_COLUMNS_H

#include "format/report/listing.h"

#define Columns Listing
#define columns_add listing_cell
#define columns_write(out, table, any_width, charset) listing_write(out, table, charset)
#define columns_free listing_free

#endif
