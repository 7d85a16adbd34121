#include "format/table/grid.h"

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

static bool locate(const Grid *grid, const char *at, Problem *problem)
{
    return problem_locate(problem, grid->source.begin, span_length(grid->source),
                          (size_t)(at - grid->source.begin));
}

static bool is_line_end(char byte)
{
    return byte == '\n' || byte == '\r';
}

static const char *field_end(const Grid *grid, const char *at)
{
    while (at < grid->rest.end && *at != grid->separator && !is_line_end(*at))
        at++;
    return at;
}

static const char *past_line_end(const Grid *grid, const char *at)
{
    return at + (*at == '\r' && at + 1 < grid->rest.end && at[1] == '\n' ? 2 : 1);
}

/* Appends what is between the quotes. Returns the end of the closing one, or NULL without one. */
static const char *copy_quoted(Grid *grid, const char *at)
{
    const char *end = grid->rest.end;
    for (at++;;) {
        const char *run = at;
        while (at < end && *at != '"' && !is_line_end(*at))
            at++;
        text_append_bytes(&grid->texts, run, (size_t)(at - run));
        if (at == end)
            return NULL;
        if (*at == '"' && (at + 1 == end || at[1] != '"'))
            return at + 1;
        text_append_char(&grid->texts, *at == '"' ? '"' : '\n');
        grid->line += *at != '"';
        at = *at == '"' ? at + 2 : past_line_end(grid, at);
    }
}

/* Appends the next field's text, and stops at the separator or line end after it. */
static bool copy_field(Grid *grid, Problem *problem)
{
    const char *end = field_end(grid, grid->rest.begin);
    Span field = span_trimmed((Span){grid->rest.begin, end});
    /* Exports write ="007" to keep the zeros. */
    const char *quote = field.begin + (span_length(field) > 1 && *field.begin == '=');
    if (quote < field.end && *quote == '"') {
        const size_t start = grid->texts.length;
        const int line = grid->line;
        const char *closed = copy_quoted(grid, quote);
        end = closed ? field_end(grid, closed) : NULL;
        if (closed && span_length(span_trimmed((Span){closed, end})) == 0) {
            grid->rest.begin = end;
            return true;
        }
        if (!closed || grid->line > line) {
            problem_set(problem, "the quote that opens this cell is never closed");
            problem_advise(problem, "End the cell with a quote, and double any quote inside it.");
            return locate(grid, quote, problem);
        }
        text_truncate(&grid->texts, start);
        field.end = end;
    }
    if (span_length(field) > 0)
        text_append_bytes(&grid->texts, field.begin, span_length(field));
    grid->rest.begin = end;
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

static bool read_cell(Grid *grid, ColumnIndex column, Problem *problem)
{
    const char *at = grid->rest.begin;
    const size_t start = grid->texts.length;
    if (at == grid->rest.end || *at == grid->separator || is_line_end(*at))
        return true;
    if (!copy_field(grid, problem))
        return false;
    if (grid->texts.length - start > (size_t)MAX_CELL_KIB << 10) {
        problem_set(problem, "this cell is longer than the limit of %d KiB", MAX_CELL_KIB);
        return locate(grid, at, problem);
    }
    trim_tail(&grid->texts, start);
    if (grid->texts.length == start)
        return true;
    at += strspn(at, " ");
    if (column >= MAX_COLUMNS) {
        problem_set(problem, "the table has more than %d columns; the limit is %d stages",
                    MAX_COLUMNS, MAX_STAGES);
        return locate(grid, at, problem);
    }
    if (grid->cell_count == grid->cell_capacity)
        RESERVE(grid->cells, grid->cell_capacity, grid->cell_count + 1);
    grid->cells[grid->cell_count++] =
        (struct StoredCell){(uint32_t)start, (uint32_t)(at - grid->source.begin), (uint16_t)column,
                            (uint8_t)cell_kind(grid->texts.bytes + start)};
    text_append_char(&grid->texts, '\0');
    return true;
}

static bool read_row(Grid *grid, Row *row, Problem *problem)
{
    for (;; grid->rest.begin++) {
        if (!read_cell(grid, row->fields++, problem))
            return false;
        if (grid->rest.begin == grid->rest.end || *grid->rest.begin != grid->separator)
            break;
    }
    if (grid->rest.begin < grid->rest.end)
        grid->rest.begin = past_line_end(grid, grid->rest.begin);
    grid->line++;
    row->filled = grid->cell_count - row->first;
    return true;
}

bool grid_read(Grid *grid, int row_count, Problem *problem)
{
    bool after_gap = false;
    while (grid->row_count < row_count && grid->rest.begin < grid->rest.end) {
        Row row = {.first = grid->cell_count, .line = grid->line, .after_gap = after_gap};
        if (!read_row(grid, &row, problem))
            return false;
        after_gap = row.filled == 0;
        if (row.filled > 0) {
            RESERVE(grid->rows, grid->row_capacity, grid->row_count + 1);
            grid->rows[grid->row_count++] = row;
        }
    }
    return true;
}

/* How table-like the first rows come out. A wrong separator leaves few cells that are numbers. */
static int try_separator(Grid trial, char separator)
{
    Problem ignored;
    trial.separator = separator;
    trial.rest.end = trial.rest.begin + MIN(span_length(trial.rest), TRIAL_BYTES);
    trial.source = trial.rest;
    int score = grid_read(&trial, TRIAL_ROWS, &ignored) ? 0 : trial.cell_count / MAX_STAGES;
    for (RowIndex row = 0; row < trial.row_count; row++) {
        if (trial.rows[row].fields > 1)
            score += 1 + grid_count(&trial, row, CELL_TIME);
    }
    grid_free(&trial);
    return score;
}

/* Excel's first line "sep=;", which may be in quotes. */
static bool take_declared_separator(Grid *grid)
{
    const size_t quotes = span_begins(grid->rest, "\"");
    const Span line = {grid->rest.begin + quotes, grid->rest.end};
    if (!span_begins(line, "sep=") || span_length(line) < 5 || !strchr(",;\t|:", line.begin[4]))
        return false;
    grid->separator = line.begin[4];
    grid->rest.begin += strcspn(grid->rest.begin, "\r\n");
    return true;
}

Grid grid_open(const Text *source)
{
    const Span all = span_of_text(source);
    Grid grid = {.source = all, .rest = all, .separator = ',', .line = 1};
    if (take_declared_separator(&grid))
        return grid;
    int best = 0;
    for (const char *separator = "\t;,|"; *separator; separator++) {
        const int score = *separator == '|' && best > 1 ? 0 : try_separator(grid, *separator);
        if (score > best) {
            best = score;
            grid.separator = *separator;
        }
    }
    return grid;
}

void grid_free(Grid *grid)
{
    free(grid->rows);
    free(grid->cells);
    text_free(&grid->texts);
}

Cell grid_filled_cell(const Grid *grid, RowIndex row, int index)
{
    const struct StoredCell *cell = &grid->cells[grid->rows[row].first + index];
    return (Cell){grid->texts.bytes + cell->text, cell->kind, cell->column, cell->offset};
}

Cell grid_cell(const Grid *grid, RowIndex row, ColumnIndex column)
{
    const struct StoredCell *cells = &grid->cells[grid->rows[row].first];
    int low = 0;
    int high = MIN(grid->rows[row].filled - 1, column);
    for (int probe = high; low <= high; probe = (low + high) / 2) {
        if (cells[probe].column == column)
            return grid_filled_cell(grid, row, probe);
        if (cells[probe].column < column)
            low = probe + 1;
        else
            high = probe - 1;
    }
    return (Cell){"", CELL_EMPTY, column, cells[0].offset};
}

int grid_count(const Grid *grid, RowIndex row, CellKind kind)
{
    int count = 0;
    for (int i = 0; i < grid->rows[row].filled; i++)
        count += grid->cells[grid->rows[row].first + i].kind == kind;
    return count;
}
