#include "format/table/table.h"

#include "format/machines.h"

#include <string.h>

enum { MOST_LINES_NOTED = 20, WORDS_IN_A_SENTENCE = 5 };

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

bool table_has_figures(const Table *table, RowIndex row)
{
    return sheet_count(&table->sheet, row, CELL_TEXT) < table->sheet.rows[row].filled;
}

bool table_is_distinct(const Table *table, ColumnIndex column)
{
    NameIndex seen = {0};
    bool distinct = true;
    for (RowIndex row = table->body; distinct && row < table->sheet.row_count; row++) {
        const Cell cell = table_cell(table, row, column);
        if (cell.kind != CELL_EMPTY && table_has_figures(table, row))
            distinct = name_index_add(&seen, cell.text, row) < 0;
    }
    name_index_free(&seen);
    return distinct;
}

bool table_repeats_header(const Table *table, RowIndex row)
{
    const int filled = table->sheet.rows[row].filled;
    bool same = filled == table->sheet.rows[table->header].filled &&
                sheet_count(&table->sheet, row, CELL_TEXT) == filled;
    for (int i = 0; same && i < filled; i++) {
        const Cell cell = sheet_filled_cell(&table->sheet, row, i);
        same = strcasecmp(cell.text, table_cell(table, table->header, cell.column).text) == 0;
    }
    return same;
}

bool table_reads_like_a_note(const Table *table, RowIndex row)
{
    const Cell cell = sheet_filled_cell(&table->sheet, row, 0);
    const Span text = span_of_string(cell.text);
    const char *stray = NULL;
    return cell.kind == CELL_TEXT && ((strchr("#*`=_", *text.begin) && !is_digit(text.begin[1])) ||
                                      strchr(".:", text.end[-1]) || strstr(cell.text, ": ") ||
                                      count_numbers(text, &stray) >= WORDS_IN_A_SENTENCE ||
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
                   table->sheet.separator == ',' ? " A cell that holds a comma needs quotes." : "");
    return table_locate(table, cell);
}

void table_note_line(Table *table, RowIndex row, const char *what, const char *why)
{
    int shown = 0;
    while (shown + 1 < table->sheet.rows[row].filled &&
           sheet_filled_cell(&table->sheet, row, shown).kind != CELL_TEXT)
        shown++;
    const Cell text = sheet_filled_cell(&table->sheet, row, shown);
    const Cell label = text.kind == CELL_TEXT ? text : sheet_filled_cell(&table->sheet, row, 0);
    if (table->lines_noted < MOST_LINES_NOTED)
        notices_add(table->notices, "line %d (\"%.60s\") %s %s", table_line(table, row), label.text,
                    what, why);
    else if (table->lines_noted == MOST_LINES_NOTED)
        notices_add(table->notices, "more lines were left out or are in doubt, from line %d on",
                    table_line(table, row));
    table->lines_noted++;
}

void table_note_row(Table *table, RowIndex row, const char *why)
{
    table_note_line(table, row, "was left out:", why);
}

void table_note_column(Table *table, ColumnIndex column, const char *why)
{
    const Cell heading = table_cell(table, table->header, column);
    if (heading.kind == CELL_EMPTY)
        notices_add(table->notices, "column %d, which has no heading, was left out: %s", column + 1,
                    why);
    else
        notices_add(table->notices, "column \"%.60s\" was left out: %s", heading.text, why);
}

bool table_machine_count(const Table *table, Cell cell, const char *stage, int *count)
{
    Amount amount;
    Time value = 0;
    const bool number = amount_read(cell.text, 0, &amount) == CELL_TIME && !amount.doubtful &&
                        time_parse(amount.text, NULL, &value, NULL, table->problem);
    const TimeText plain = time_text(value);
    return machine_count_parse(number ? plain.text : cell.text, stage, count, table->problem) ||
           table_locate(table, cell);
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
    notices_add(table->notices,
                "each stage (%s) has one machine; a row called machines, or --machines, gives more",
                stages);
    free(stages);
    return true;
}
