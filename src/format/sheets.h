/* A shop from the sheet of a workbook that holds the table. */
#ifndef FORMAT_SHEETS_H
#define FORMAT_SHEETS_H

#include "format/table/csv_read.h"

/* Fills in an empty file as csv_read_shop() does, with the sheet as its source. */
bool sheets_read_shop(const char *bytes, size_t length, ShopFile *file, const TableRequest *request,
                      Problem *problem);

#endif
