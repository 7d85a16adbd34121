#include "format/table/table.h"

#include "format/machines.h"

#include <string.h>

enum { MOST_NOTES = 20, WORDS_IN_A_SENTENCE = 5 };

const char *table_name(const Table *table, Cell cell)
{
    return cell.text + (*cell.text == '\'' && is_marked_literal(&table->vocabulary, cell.text));
}

Meaning table_meaning(const Table *table, Cell cell)
{
    if (cell.kind == CELL_EMPTY)
        return 0;
    if (cell.kind != CELL_TEXT || table_name(table, cell) != cell.text)
        return WORD_UNKNOWN;
    return meaning_of(&table->vocabulary, cell.text);
}

bool table_repeats_header(const Table *table, RowIndex row)
{
    const int filled = table->grid.rows[row].filled;
    bool same = filled == table->grid.rows[table->header].filled &&
                grid_count(&table->grid, row, CELL_TEXT) == filled;
    for (int i = 0; same && i < filled; i++) {
        const Cell cell = grid_filled_cell(&table->grid, row, i);
        same = strcasecmp(cell.text, table_cell(table, table->header, cell.column).text) == 0;
    }
    return same;
}

bool table_reads_like_a_note(const Table *table, RowIndex row)
{
    const Cell cell = grid_filled_cell(&table->grid, row, 0);
    const Span text = span_of_string(cell.text);
    const char *stray = NULL;
    return cell.kind == CELL_TEXT &&
           ((strchr("#*", *text.begin) && !is_digit(text.begin[1])) || strchr(".:", text.end[-1]) ||
            strstr(cell.text, ": ") || count_numbers(text, &stray) >= WORDS_IN_A_SENTENCE ||
            means(table_meaning(table, cell), WORD_NEVER_STAGE, 0));
}

bool table_locate(const Table *table, Cell cell)
{
    const Text *source = &table->file->source;
    return problem_locate(table->problem, text_string(source), source->length, cell.offset);
}

bool table_refuse_limit(const Table *table, Cell cell, const char *what, int limit)
{
    problem_set(table->problem, "the table has too many %s; the limit is %d %s", what, limit, what);
    return table_locate(table, cell);
}

bool table_refuse_unheaded(const Table *table, Cell cell)
{
    problem_set(table->problem, "\"%s\" is in column %d, which has no heading", cell.text,
                cell.column + 1);
    problem_advise(table->problem, "Give the column a heading on line %d, or clear it.%s",
                   table_line(table, table->header),
                   table->grid.separator == ',' ? " A cell that holds a comma needs quotes." : "");
    return table_locate(table, cell);
}

void table_note(Table *table, const char *format, ...)
{
    if (table->note_count++ == MOST_NOTES)
        notices_add(&table->file->notices, "further notices about this table are not shown");
    if (table->note_count > MOST_NOTES)
        return;
    Text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&line, format, arguments);
    va_end(arguments);
    notices_add(&table->file->notices, "%s", text_string(&line));
    text_free(&line);
}

void table_note_row(Table *table, RowIndex row, const char *why)
{
    table_note(table, "line %d (\"%.60s\") was left out: %s", table_line(table, row),
               grid_filled_cell(&table->grid, row, 0).text, why);
}

void table_note_column(Table *table, ColumnIndex column, const char *why)
{
    const Cell heading = table_cell(table, table->header, column);
    if (heading.kind == CELL_EMPTY)
        table_note(table, "column %d, which has no heading, was left out: %s", column + 1, why);
    else
        table_note(table, "column \"%.60s\" was left out: %s", heading.text, why);
}

bool table_settle_machines(Table *table, bool has_counts)
{
    Shop *shop = table->file->shop;
    if (has_counts) {
        machines_decline(table->file, table->options);
        return true;
    }
    if (table->options->machines)
        return machines_apply(shop, table->options->machines, table->problem);
    char *stages = stage_list(shop);
    notices_add(&table->file->notices,
                "each stage (%s) has one machine; a row called machines, or --machines, gives more",
                stages);
    free(stages);
    return true;
}
