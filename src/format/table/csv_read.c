#include "format/table/csv_read.h"

#include "format/table/header.h"
#include "format/table/long.h"
#include "format/table/wide.h"

bool csv_read_shop(ShopFile *file, const ReadOptions *options, Problem *problem)
{
    Table table = {file,           options,          problem,
                   &file->notices, vocabulary_new(), .sheet = sheet_open(&file->source)};
    LongColumns columns;
    file->shop = shop_new();
    const bool ok =
        header_read(&table) &&
        (long_find_columns(&table, &columns) ? long_read(&table, &columns) : wide_read(&table));
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++)
        free(table.headings[column].name);
    sheet_free(&table.sheet);
    name_index_free(&table.vocabulary);
    return ok;
}
