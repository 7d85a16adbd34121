/* A shop from a table as a spreadsheet saves it, in the wide form or the long one.
 * Whatever is left out or assumed is said in a notice, and what is ambiguous is refused. */
#ifndef FORMAT_TABLE_CSV_READ_H
#define FORMAT_TABLE_CSV_READ_H

#include "format/shop_file.h"

typedef struct {
    const ReadOptions *options;
    const ShopFile *plant; /* that options->plant names; or NULL */
    const char *worksheet; /* its name, if the text is a sheet of a workbook; or NULL */
} TableRequest;

/* Reads file->source and fills in the shop, the notices and the preview. On failure the file holds
 * the preview and may hold part of a shop, which shop_file_free() releases. */
bool csv_read_shop(ShopFile *file, const TableRequest *request, Problem *problem);

#endif
