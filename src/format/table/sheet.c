#include "format/table/sheet.h"

#include "base/names.h"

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

static bool is_line_end(char byte)
{
    return byte == '\n' || byte == '\r';
}

static const char *field_end(const Sheet *sheet, const char *at)
{
    while (at < sheet->rest.end && *at != sheet->separator && !is_line_end(*at))
        at++;
    return at;
}

static const char *past_line_end(const Sheet *sheet, const char *at)
{
    return at + (*at == '\r' && at + 1 < sheet->rest.end && at[1] == '\n' ? 2 : 1);
}

/* Appends what is between the quotes. Returns the end of the closing one, or NULL without one. */
static const char *copy_quoted(Sheet *sheet, const char *at)
{
    const char *end = sheet->rest.end;
    for (at++;;) {
        const char *run = at;
        while (at < end && *at != '"' && !is_line_end(*at))
            at++;
        text_append_bytes(&sheet->texts, run, (size_t)(at - run));
        if (at == end)
            return NULL;
        if (*at == '"' && (at + 1 == end || at[1] != '"'))
            return at + 1;
        text_append_char(&sheet->texts, *at == '"' ? '"' : '\n');
        sheet->line += *at != '"';
        at = *at == '"' ? at + 2 : past_line_end(sheet, at);
    }
}

/* Appends the next field's text, and stops at the separator or line end after it. */
static bool copy_field(Sheet *sheet, Problem *problem)
{
    const char *end = field_end(sheet, sheet->rest.begin);
    Span field = span_trimmed((Span){sheet->rest.begin, end});
    /* Exports write ="007" to keep the zeros. */
    const char *quote = field.begin + (span_length(field) > 1 && *field.begin == '=');
    if (quote < field.end && *quote == '"') {
        const size_t start = sheet->texts.length;
        const int line = sheet->line;
        const char *closed = copy_quoted(sheet, quote);
        end = closed ? field_end(sheet, closed) : NULL;
        if (closed && span_length(span_trimmed((Span){closed, end})) == 0) {
            sheet->rest.begin = end;
            return true;
        }
        if (!closed || sheet->line > line) {
            problem_set(problem, "the quote that opens this cell is never closed");
            problem_advise(problem, "End the cell with a quote, and double any quote inside it.");
            return sheet_locate(sheet, quote, problem);
        }
        text_truncate(&sheet->texts, start);
        field.end = end;
    }
    if (span_length(field) > 0)
        text_append_bytes(&sheet->texts, field.begin, span_length(field));
    sheet->rest.begin = end;
    return true;
}

/* The same without quotes, but with **emphasis** and \| for a bar. */
static void copy_markdown(Sheet *sheet)
{
    const char *end = field_end(sheet, sheet->rest.begin);
    while (end < sheet->rest.end && *end == '|' && end[-1] == '\\')
        end = field_end(sheet, end + 1);
    Span field = span_trimmed((Span){sheet->rest.begin, end});
    while (span_length(field) > 2 && strchr("*_`", *field.begin) && field.end[-1] == *field.begin)
        field = (Span){field.begin + 1, field.end - 1};
    for (const char *c = field.begin; c < field.end; c++) {
        c += *c == '\\' && c + 1 < field.end && strchr("|*_`#", c[1]);
        text_append_char(&sheet->texts, *c);
    }
    sheet->rest.begin = end;
}

/* A quick test: beyond ASCII, each space has one of these bytes next to its first or last. */
static bool may_need_trimming(const char *text, size_t length)
{
    if ((unsigned char)text[0] <= ' ' || (unsigned char)text[length - 1] <= ' ')
        return true;
    return length > 1 && ((text[0] & 0x80 && strchr("\xa0\x80\xbb", text[1])) ||
                          (text[length - 1] & 0x80 && strchr("\xc2\x80\xbb", text[length - 2])));
}

/* Trims the text from `start` on, of the rarer kinds of space too. */
static void trim_tail(Text *texts, size_t start)
{
    if (texts->length == start || !may_need_trimming(texts->bytes + start, texts->length - start))
        return;
    char *trimmed = name_trimmed(texts->bytes + start);
    text_truncate(texts, start);
    text_append(texts, trimmed);
    free(trimmed);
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

static void add_row(Sheet *sheet, Row row)
{
    RESERVE(sheet->rows, sheet->row_capacity, sheet->row_count + 1);
    sheet->rows[sheet->row_count++] = row;
}

static void insert_row(Sheet *sheet, RowIndex at, Row row)
{
    add_row(sheet, row);
    memmove(&sheet->rows[at + 1], &sheet->rows[at],
            (size_t)(sheet->row_count - 1 - at) * sizeof row);
    sheet->rows[at] = row;
}

static bool read_cell(Sheet *sheet, ColumnIndex column, Problem *problem)
{
    const char *at = sheet->rest.begin;
    const size_t start = sheet->texts.length;
    if (at == sheet->rest.end || *at == sheet->separator || is_line_end(*at))
        return true;
    if (sheet->ruled)
        copy_markdown(sheet);
    else if (!copy_field(sheet, problem))
        return false;
    trim_tail(&sheet->texts, start);
    if (sheet->texts.length == start)
        return true;
    at += strspn(at, " ");
    if (!check_cell(sheet, start, at, column, problem))
        return false;
    store_cell(sheet, start, at, column);
    return true;
}

/* Passes a whole rule, or the bar that opens a row. Returns whether it was a rule. */
static bool pass_drawing(Sheet *sheet)
{
    const Span line = {sheet->rest.begin, sheet->rest.begin + strcspn(sheet->rest.begin, "\r\n")};
    const Span content = span_trimmed(line);
    if (span_begins(content, "|"))
        sheet->rest.begin = content.begin + 1;
    if (is_rule(line))
        sheet->rest.begin = line.end;
    return is_rule(line);
}

static bool read_row(Sheet *sheet, Row *row, Problem *problem)
{
    for (;; sheet->rest.begin++) {
        if (!read_cell(sheet, row->fields++, problem))
            return false;
        if (sheet->rest.begin == sheet->rest.end || *sheet->rest.begin != sheet->separator)
            break;
    }
    if (sheet->rest.begin < sheet->rest.end)
        sheet->rest.begin = past_line_end(sheet, sheet->rest.begin);
    sheet->line++;
    row->filled = sheet->cell_count - row->first;
    return true;
}

bool sheet_read(Sheet *sheet, int row_count, Problem *problem)
{
    bool after_gap = false;
    while (sheet->row_count < row_count && sheet->rest.begin < sheet->rest.end) {
        Row row = {.first = sheet->cell_count, .line = sheet->line, .after_gap = after_gap};
        const bool rule = sheet->ruled && pass_drawing(sheet);
        if (!read_row(sheet, &row, problem))
            return false;
        after_gap = row.filled == 0 && !rule;
        if (row.filled > 0)
            add_row(sheet, row);
    }
    return true;
}

void sheet_begin_row(Sheet *sheet, const char *line, int fields)
{
    const int before = sheet->line;
    while (sheet->rest.begin < line) {
        const bool ends = is_line_end(*sheet->rest.begin);
        sheet->line += ends;
        sheet->rest.begin = ends ? past_line_end(sheet, sheet->rest.begin) : sheet->rest.begin + 1;
    }
    add_row(sheet, (Row){sheet->cell_count, 0, fields, sheet->line, sheet->line > before + 1});
}

bool sheet_add_cell(Sheet *sheet, Span text, ColumnIndex column, Problem *problem)
{
    const size_t start = sheet->texts.length;
    text_append_bytes(&sheet->texts, text.begin, span_length(text));
    if (!check_cell(sheet, start, text.begin, column, problem)) {
        sheet->row_count--;
        return false;
    }
    store_cell(sheet, start, text.begin, column);
    sheet->rows[sheet->row_count - 1].filled++;
    return true;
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
