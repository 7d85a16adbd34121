#include "format/table/sheet.h"

#include <assert.h>
#include <string.h>

/* More than any spreadsheet puts in a cell. */
enum { MAX_CELL_KIB = 128 };

struct StoredCell {
    uint32_t text, offset;
    uint16_t column;
    uint8_t kind;
};

bool sheet_locate(const Sheet *sheet, const char *at, Problem *problem)
{
    return problem_locate(problem, sheet->source.begin, span_length(sheet->source),
                          (size_t)(at - sheet->source.begin));
}

static bool refuse_width(const Sheet *sheet, const char *at, Problem *problem)
{
    problem_set(problem, "the table has more than %d columns; the limit is %d stages", MAX_COLUMNS,
                MAX_STAGES);
    return sheet_locate(sheet, at, problem);
}

/* The cell's text is the sheet's from `start` on, and stands at `at` in the source. */
static bool check_cell(const Sheet *sheet, size_t start, const char *at, ColumnIndex column,
                       Problem *problem)
{
    if (sheet->texts.length - start <= (size_t)MAX_CELL_KIB << 10)
        return column < sheet->column_limit || refuse_width(sheet, at, problem);
    problem_set(problem, "this cell is longer than the limit of %d KiB", MAX_CELL_KIB);
    return sheet_locate(sheet, at, problem);
}

static void store_cell(Sheet *sheet, size_t start, const char *at, ColumnIndex column)
{
    if (sheet->cell_count == sheet->cell_capacity)
        RESERVE(sheet->cells, sheet->cell_capacity, sheet->cell_count + 1);
    sheet->cells[sheet->cell_count++] =
        (struct StoredCell){(uint32_t)start, (uint32_t)(at - sheet->source.begin), (uint16_t)column,
                            (uint8_t)cell_kind(sheet->texts.bytes + start)};
    text_append_char(&sheet->texts, '\0');
}

bool sheet_keep_cell(Sheet *sheet, size_t start, const char *at, ColumnIndex column,
                     Problem *problem)
{
    if (!check_cell(sheet, start, at, column, problem))
        return false;
    store_cell(sheet, start, at, column);
    return true;
}

void sheet_keep_row(Sheet *sheet, Row row)
{
    RESERVE(sheet->rows, sheet->row_capacity, sheet->row_count + 1);
    sheet->rows[sheet->row_count++] = row;
}

static void insert_row(Sheet *sheet, RowIndex at, Row row)
{
    sheet_keep_row(sheet, row);
    OPEN_GAP(sheet->rows, at, sheet->row_count - 1 - at);
    sheet->rows[at] = row;
}

bool sheet_fits(const Sheet *sheet, Problem *problem)
{
    for (int i = 0; i < sheet->cell_count; i++) {
        if (sheet->cells[i].column >= MAX_COLUMNS)
            return refuse_width(sheet, sheet->source.begin + sheet->cells[i].offset, problem);
    }
    return true;
}

bool sheet_narrow(Sheet *sheet, Problem *problem)
{
    sheet->column_limit = MAX_COLUMNS;
    return sheet_fits(sheet, problem);
}

void sheet_turn(Sheet *sheet, const RowIndex *rows, int count, ColumnIndex lead)
{
    assert(count <= MAX_COLUMNS && sheet->rest.begin == sheet->rest.end);
    Sheet old = *sheet;
    int taken[MAX_COLUMNS] = {0};
    sheet->rows = NULL;
    sheet->cells = NEW(struct StoredCell, old.cell_count);
    sheet->row_count = sheet->row_capacity = sheet->cell_count = 0;
    sheet->cell_capacity = old.cell_count;
    sheet->turned = true;
    for (ColumnIndex column = 0; column < MAX_ACROSS; column++) {
        Row row = {.first = sheet->cell_count, .fields = count, .line = column + 1};
        for (int i = 0; i < count; i++) {
            const Row *from = &old.rows[rows[i]];
            sheet->column_lines[i] = from->line;
            if (taken[i] == from->filled || old.cells[from->first + taken[i]].column != column)
                continue;
            sheet->cells[sheet->cell_count] = old.cells[from->first + taken[i]++];
            sheet->cells[sheet->cell_count++].column = (uint16_t)i;
            row.filled++;
        }
        if (row.filled > 0)
            insert_row(sheet, column == lead ? 0 : sheet->row_count, row);
    }
    free(old.rows);
    free(old.cells);
}

void sheet_insert_header(Sheet *sheet, RowIndex at, bool labelled)
{
    bool used[MAX_COLUMNS] = {false};
    for (int i = sheet->rows[at].first; i < sheet->cell_count; i++)
        used[sheet->cells[i].column] = true;
    const char *place = sheet->source.begin + sheet->cells[sheet->rows[at].first].offset;
    Row row = {.first = sheet->cell_count, .line = sheet->rows[at].line};
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        const size_t start = sheet->texts.length;
        if (!used[column])
            continue;
        if (row.filled++ == 0 && labelled)
            text_append(&sheet->texts, "job");
        else
            text_printf(&sheet->texts, "S%d", row.filled - labelled);
        store_cell(sheet, start, place, column);
        row.fields = column + 1;
    }
    insert_row(sheet, at, row);
}

Sheet sheet_open(const Text *source)
{
    const Span all = span_of_text(source);
    return (Sheet){
        .source = all, .rest = all, .separator = ',', .column_limit = MAX_ACROSS, .line = 1};
}

void sheet_free(Sheet *sheet)
{
    free(sheet->rows);
    free(sheet->cells);
    text_free(&sheet->texts);
}

Cell sheet_filled_cell(const Sheet *sheet, RowIndex row, int index)
{
    const struct StoredCell *cell = &sheet->cells[sheet->rows[row].first + index];
    return (Cell){sheet->texts.bytes + cell->text, cell->kind, row, cell->column, cell->offset};
}

Cell sheet_cell(const Sheet *sheet, RowIndex row, ColumnIndex column)
{
    const struct StoredCell *cells = &sheet->cells[sheet->rows[row].first];
    int low = 0;
    int high = MIN(sheet->rows[row].filled - 1, column);
    for (int probe = high; low <= high; probe = (low + high) / 2) {
        if (cells[probe].column == column)
            return sheet_filled_cell(sheet, row, probe);
        if (cells[probe].column < column)
            low = probe + 1;
        else
            high = probe - 1;
    }
    return (Cell){"", CELL_EMPTY, row, column, cells[0].offset};
}

int sheet_count(const Sheet *sheet, RowIndex row, CellKind kind)
{
    int count = 0;
    for (int i = 0; i < sheet->rows[row].filled; i++)
        count += sheet->cells[sheet->rows[row].first + i].kind == kind;
    return count;
}
