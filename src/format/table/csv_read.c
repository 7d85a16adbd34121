#include "format/table/csv_read.h"

#include "format/table/header.h"
#include "format/table/long.h"
#include "format/table/orders.h"
#include "format/table/roles.h"
#include "format/table/separator.h"
#include "format/table/spaced.h"
#include "format/table/turn.h"
#include "format/table/wide.h"
#include "shop/moment.h"
#include "shop/validate.h"

static bool set_start(Table *table)
{
    Shop *shop = table->file->shop;
    const char *typed = table->options->start;
    if (!table->plant || !shop_has_clock(table->plant))
        return !typed || wall_time_parse(typed, DAY_BEGINNING, &shop->start, table->problem);
    shop->start = table->plant->start;
    if (typed)
        notices_add(table->notices, "--start was not used: the plant has its own");
    return true;
}

static bool cut_cells(Table *table)
{
    if (!table->worksheet)
        separator_find(&table->sheet);
    return table->sheet.separator != ' ' || spaced_read(table);
}

/* A choice of columns may be meant for the table once it is turned, so its faults come later. */
static bool is_long(Table *table, LongColumns *columns)
{
    Problem too_wide;
    if (table->header == NONE || table->options->rows == ROWS_ARE_STAGES ||
        !sheet_fits(&table->sheet, &too_wide))
        return false;
    header_read(table);
    (void)roles_assign(table);
    return long_find_columns(table, columns);
}

static bool read_form(Table *table)
{
    LongColumns columns;
    if (!header_find(table))
        return false;
    const bool long_form = is_long(table, &columns);
    if (long_form ? !sheet_narrow(&table->sheet, table->problem) : !turn_settle(table))
        return false;
    header_read(table);
    return roles_assign(table) && (long_form ? long_read(table, &columns) : wide_read(table));
}

static bool validate(const Table *table)
{
    Culprit culprit;
    if (shop_validate(table->file->shop, &culprit, table->problem))
        return true;
    const RowIndex row = culprit.job == NONE ? table->header : table->job_rows[culprit.job];
    return table_locate(table, sheet_filled_cell(&table->sheet, row, 0));
}

static void fill_preview(const Table *table)
{
    const Sheet *sheet = &table->sheet;
    TablePreview *preview = &table->file->preview;
    const RowIndex first = table->header + 1;
    preview->turned = sheet->turned;
    preview->row_count = CLAMP(sheet->row_count - first, 0, PREVIEW_ROWS);
    preview->more_rows = sheet->row_count - first > PREVIEW_ROWS;
    preview->column_count = table_width(table);
    preview->columns = NEW(PreviewColumn, preview->column_count);
    for (ColumnIndex index = 0; index < preview->column_count; index++) {
        PreviewColumn *column = &preview->columns[index];
        column->heading = string_clone(first ? table_cell(table, table->header, index).text : "");
        column->role = table->headings[index].role;
        for (int row = 0; row < preview->row_count; row++)
            column->cells[row] = string_clone(table_cell(table, first + row, index).text);
    }
}

bool csv_read_shop(ShopFile *file, const TableRequest *request, Problem *problem)
{
    Table table = {.file = file,
                   .options = request->options,
                   .plant = request->plant ? request->plant->shop : NULL,
                   .worksheet = request->worksheet,
                   .problem = problem,
                   .notices = &file->notices,
                   .lexicon = lexicon_new(),
                   .topics = topics_new(),
                   .sheet = sheet_open(&file->source),
                   .header = NONE};
    file->shop = shop_new();
    bool ok = set_start(&table) && cut_cells(&table) && read_form(&table);
    if (ok)
        table_tell_of_columns(&table);
    if (ok && request->plant)
        orders_join_plant(&table, request->plant);
    ok = ok && validate(&table);
    fill_preview(&table);
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++)
        free(table.headings[column].name);
    free(table.job_rows);
    free(table.corner_unit);
    sheet_free(&table.sheet);
    name_index_free(&table.lexicon);
    name_index_free(&table.topics);
    return ok;
}
