/* A shop from a table as a spreadsheet saves it, in the wide form or the long one.
 * Whatever is left out or assumed is said in a notice, and what is ambiguous is refused. */
#ifndef FORMAT_TABLE_CSV_READ_H
#define FORMAT_TABLE_CSV_READ_H

#include "format/shop_file.h"

/* Reads file->source and fills in the shop and the notices. On failure the file may hold part of
 * a shop, which shop_file_free() releases. */
bool csv_read_shop(ShopFile *file, const ReadOptions *options, Problem *problem);

#endif
