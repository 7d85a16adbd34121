#include "format/table/sheet.h"

#include "base/names.h"

#include <string.h>

enum { TRIAL_ROWS = 60, TRIAL_BYTES = 1 << 18 };
/* More than any spreadsheet puts in a cell. */
enum { MAX_CELL_KIB = 128 };

struct StoredCell {
    uint32_t text, offset;
    uint16_t column;
    uint8_t kind;
};

static bool locate(const Sheet *sheet, const char *at, Problem *problem)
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
            return locate(sheet, quote, problem);
        }
        text_truncate(&sheet->texts, start);
        field.end = end;
    }
    if (span_length(field) > 0)
        text_append_bytes(&sheet->texts, field.begin, span_length(field));
    sheet->rest.begin = end;
    return true;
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

static bool read_cell(Sheet *sheet, ColumnIndex column, Problem *problem)
{
    const char *at = sheet->rest.begin;
    const size_t start = sheet->texts.length;
    if (at == sheet->rest.end || *at == sheet->separator || is_line_end(*at))
        return true;
    if (!copy_field(sheet, problem))
        return false;
    if (sheet->texts.length - start > (size_t)MAX_CELL_KIB << 10) {
        problem_set(problem, "this cell is longer than the limit of %d KiB", MAX_CELL_KIB);
        return locate(sheet, at, problem);
    }
    trim_tail(&sheet->texts, start);
    if (sheet->texts.length == start)
        return true;
    at += strspn(at, " ");
    if (column >= MAX_COLUMNS) {
        problem_set(problem, "the table has more than %d columns; the limit is %d stages",
                    MAX_COLUMNS, MAX_STAGES);
        return locate(sheet, at, problem);
    }
    if (sheet->cell_count == sheet->cell_capacity)
        RESERVE(sheet->cells, sheet->cell_capacity, sheet->cell_count + 1);
    sheet->cells[sheet->cell_count++] =
        (struct StoredCell){(uint32_t)start, (uint32_t)(at - sheet->source.begin), (uint16_t)column,
                            (uint8_t)cell_kind(sheet->texts.bytes + start)};
    text_append_char(&sheet->texts, '\0');
    return true;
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
        if (!read_row(sheet, &row, problem))
            return false;
        after_gap = row.filled == 0;
        if (row.filled > 0) {
            RESERVE(sheet->rows, sheet->row_capacity, sheet->row_count + 1);
            sheet->rows[sheet->row_count++] = row;
        }
    }
    return true;
}

/* How table-like the first rows come out. A wrong separator leaves few cells that are numbers. */
static int try_separator(Sheet trial, char separator)
{
    Problem ignored;
    trial.separator = separator;
    trial.rest.end = trial.rest.begin + MIN(span_length(trial.rest), TRIAL_BYTES);
    trial.source = trial.rest;
    int score = sheet_read(&trial, TRIAL_ROWS, &ignored) ? 0 : trial.cell_count / MAX_STAGES;
    for (RowIndex row = 0; row < trial.row_count; row++) {
        if (trial.rows[row].fields > 1)
            score += 1 + sheet_count(&trial, row, CELL_TIME);
    }
    sheet_free(&trial);
    return score;
}

/* Excel's first line "sep=;", which may be in quotes. */
static bool take_declared_separator(Sheet *sheet)
{
    const size_t quotes = span_begins(sheet->rest, "\"");
    const Span line = {sheet->rest.begin + quotes, sheet->rest.end};
    if (!span_begins(line, "sep=") || span_length(line) < 5 || !strchr(",;\t|:", line.begin[4]))
        return false;
    sheet->separator = line.begin[4];
    sheet->rest.begin += strcspn(sheet->rest.begin, "\r\n");
    return true;
}

Sheet sheet_open(const Text *source)
{
    const Span all = span_of_text(source);
    Sheet sheet = {.source = all, .rest = all, .separator = ',', .line = 1};
    if (take_declared_separator(&sheet))
        return sheet;
    int best = 0;
    for (const char *separator = "\t;,|"; *separator; separator++) {
        const int score = *separator == '|' && best > 1 ? 0 : try_separator(sheet, *separator);
        if (score > best) {
            best = score;
            sheet.separator = *separator;
        }
    }
    return sheet;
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
    return (Cell){sheet->texts.bytes + cell->text, cell->kind, cell->column, cell->offset};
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
    return (Cell){"", CELL_EMPTY, column, cells[0].offset};
}

int sheet_count(const Sheet *sheet, RowIndex row, CellKind kind)
{
    int count = 0;
    for (int i = 0; i < sheet->rows[row].filled; i++)
        count += sheet->cells[sheet->rows[row].first + i].kind == kind;
    return count;
}
