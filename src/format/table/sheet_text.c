/* Cuts text into the rows and cells of a sheet. */
#include "base/names.h"
#include "format/table/sheet.h"

#include <string.h>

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
    return sheet_keep_cell(sheet, start, at, column, problem);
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
            sheet_keep_row(sheet, row);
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
    sheet_keep_row(sheet,
                   (Row){sheet->cell_count, 0, fields, sheet->line, sheet->line > before + 1});
}

bool sheet_add_cell(Sheet *sheet, Span text, ColumnIndex column, Problem *problem)
{
    const size_t start = sheet->texts.length;
    text_append_bytes(&sheet->texts, text.begin, span_length(text));
    if (!sheet_keep_cell(sheet, start, text.begin, column, problem)) {
        sheet->row_count--;
        return false;
    }
    sheet->rows[sheet->row_count - 1].filled++;
    return true;
}
