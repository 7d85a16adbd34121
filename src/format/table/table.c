#include "format/table/table.h"

#include "format/machines.h"

#include <stdio.h>
#include <string.h>

enum { MOST_LINES_NOTED = 20, WORDS_IN_A_SENTENCE = 5 };

RowPlace table_place(const Table *table, RowIndex row)
{
    RowPlace place;
    const char *word = table->sheet.turned ? "column" : table->worksheet ? "row" : "line";
    snprintf(place.text, sizeof place.text, "%s %d", word, table_line(table, row));
    return place;
}

const char *table_column_word(const Table *table)
{
    return table->sheet.turned ? "row" : "column";
}

int table_width(const Table *table)
{
    int width = 0;
    for (RowIndex row = MAX(table->header, 0); row < table->sheet.row_count; row++) {
        const int filled = table->sheet.rows[row].filled;
        width = MAX(width, sheet_filled_cell(&table->sheet, row, filled - 1).column + 1);
    }
    return MIN(width, MAX_COLUMNS);
}

ColumnIndex table_column(const Table *table, ColumnRole role)
{
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        if (table->headings[column].role == role)
            return column;
    }
    return NONE;
}

void table_set_role(Table *table, ColumnIndex column, ColumnRole role)
{
    if (column == NONE)
        return;
    table->headings[column].role = role;
    table->headings[column].left_out = NULL;
}

bool table_mostly(const Table *table, ColumnIndex column, CellKind kind)
{
    int balance = 0;
    for (RowIndex row = table->body; row < MIN(table->sheet.row_count, HEAD_ROWS); row++) {
        const CellKind found = table_cell(table, row, column).kind;
        balance += found == kind ? 1 : found == CELL_EMPTY || found == CELL_SKIP ? 0 : -1;
    }
    return balance > 0;
}

bool table_counts(const Table *table, ColumnIndex column)
{
    int count = 0;
    Time first = 0;
    for (RowIndex row = table->body; row < table->sheet.row_count; row++) {
        const Cell cell = table_cell(table, row, column);
        Time number = 0;
        if (cell.kind == CELL_TEXT || !table_has_figures(table, row))
            continue;
        if (!cell_number(cell.text, &number))
            return false;
        first = count ? first : number;
        if (number != first + count++ * TIME_UNIT)
            return false;
    }
    return count > 2 && (first == 0 || first == TIME_UNIT);
}

const char *table_name(const Table *table, Cell cell)
{
    return cell.text + (*cell.text == '\'' && is_marked_literal(&table->lexicon, cell.text));
}

Meaning table_meaning(const Table *table, Cell cell)
{
    if (cell.kind == CELL_EMPTY)
        return 0;
    if (cell.kind != CELL_TEXT || table_name(table, cell) != cell.text)
        return WORD_UNKNOWN;
    return meaning_of(&table->lexicon, cell.text);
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
            distinct = name_index_add_apart(&seen, cell.text, row) < 0;
    }
    name_index_free(&seen);
    return distinct;
}

bool table_repeats_header(const Table *table, RowIndex row)
{
    const int filled = table->sheet.rows[row].filled;
    bool same = table->header != NONE && filled == table->sheet.rows[table->header].filled &&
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
    const Sheet *sheet = &table->sheet;
    Problem *problem = table->problem;
    if (!table->worksheet)
        return sheet_locate(sheet, sheet->source.begin + cell.offset, problem);
    const int row = sheet->turned ? sheet->column_lines[cell.column] : table_line(table, cell.row);
    char letters[4] = "";
    char *first = &letters[3];
    for (int n = sheet->turned ? table_line(table, cell.row) : cell.column + 1; n > 0;
         n = (n - 1) / 26)
        *--first = (char)('A' + (n - 1) % 26);
    const Problem plain = *problem;
    problem_set(problem, "sheet \"%.40s\", cell %s%d: %s", table->worksheet, first, row,
                plain.cause);
    return problem_advise(problem, "%s", plain.advice);
}

bool table_refuse_limit(const Table *table, Cell cell, const char *what, int limit)
{
    problem_set(table->problem, "the table has too many %s; the limit is %d %s", what, limit, what);
    return table_locate(table, cell);
}

bool table_refuse_unheaded(const Table *table, Cell cell)
{
    problem_set(table->problem, "\"%s\" is in %s %d, which has no heading", cell.text,
                table_column_word(table),
                table->sheet.turned ? table->sheet.column_lines[cell.column] : cell.column + 1);
    problem_advise(table->problem, "Give the %s a heading on %s, or clear it.%s",
                   table_column_word(table), table_place(table, table->header).text,
                   table->sheet.separator == ',' && !table->worksheet
                       ? " A cell that holds a comma needs quotes."
                       : "");
    return table_locate(table, cell);
}

StageIndex table_plant_stage(const Table *table, const char *name, Cell cell)
{
    const Shop *plant = table->plant;
    const StageIndex stage = shop_stage_named(plant, name);
    if (stage != NONE)
        return stage;
    const char *names[MAX_STAGES];
    for (StageIndex k = 0; k < plant->stage_count; k++)
        names[k] = plant->stages[k].name;
    const int closest = name_closest(name, names, plant->stage_count);
    char *stages = stage_list(plant);
    Text advice = {0};
    if (closest >= 0)
        text_printf(&advice, "Did you mean \"%.60s\"?", names[closest]);
    else
        text_printf(&advice, "Its stages are %.160s.", stages);
    if (cell.row == table->header)
        text_printf(&advice, " If this is no stage, give --column %d=ignore.", cell.column + 1);
    problem_set(table->problem, "the plant has no stage \"%.60s\"", name);
    problem_advise(table->problem, "%s", text_string(&advice));
    table_locate(table, cell);
    text_free(&advice);
    free(stages);
    return NONE;
}

void table_tell(Table *table, bool in_doubt, const char *format, ...)
{
    Text notice = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&notice, format, arguments);
    va_end(arguments);
    shop_file_tell(table->file, in_doubt, text_string(&notice));
    text_free(&notice);
}

static void note_line(Table *table, RowIndex row, bool in_doubt, const char *why)
{
    int shown = 0;
    while (shown + 1 < table->sheet.rows[row].filled &&
           sheet_filled_cell(&table->sheet, row, shown).kind != CELL_TEXT)
        shown++;
    const Cell text = sheet_filled_cell(&table->sheet, row, shown);
    const Cell label = text.kind == CELL_TEXT ? text : sheet_filled_cell(&table->sheet, row, 0);
    if (table->lines_noted < MOST_LINES_NOTED)
        table_tell(table, in_doubt, "%s (\"%.60s\") %s %s", table_place(table, row).text,
                   label.text, in_doubt ? "was read as a job, though" : "was left out:", why);
    else if (table->lines_noted == MOST_LINES_NOTED)
        table_doubt(table, "more lines were left out or are in doubt, from %s on",
                    table_place(table, row).text);
    table->lines_noted++;
}

void table_note_row(Table *table, RowIndex row, const char *why)
{
    note_line(table, row, false, why);
}

void table_doubt_row(Table *table, RowIndex row, const char *why)
{
    note_line(table, row, true, why);
}

void table_note_column(Table *table, ColumnIndex column, const char *why)
{
    table->headings[column].role = COLUMN_IGNORED;
    table->headings[column].left_out = why;
}

void table_tell_of_columns(Table *table)
{
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        const char *why = table->headings[column].left_out;
        const Cell heading = table_cell(table, table->header, column);
        if (table->headings[column].role == COLUMN_UNTOLD)
            table->headings[column].role = COLUMN_IGNORED;
        if (why && heading.kind == CELL_EMPTY)
            notices_add(table->notices, "%s %d, which has no heading, was left out: %s",
                        table_column_word(table), column + 1, why);
        else if (why)
            notices_add(table->notices, "%s \"%.60s\" was left out: %s", table_column_word(table),
                        heading.text, why);
    }
}

bool table_machine_count(const Table *table, Cell cell, const char *stage, int *count)
{
    Time value = 0;
    const bool number = cell_number(cell.text, &value);
    const TimeText plain = time_text(value);
    return machine_count_parse(number ? plain.text : cell.text, stage, count, table->problem) ||
           table_locate(table, cell);
}

bool table_settle_machines(Table *table, bool has_counts)
{
    Shop *shop = table->file->shop;
    if (table->plant) {
        if (has_counts || table->options->machines)
            notices_add(table->notices, "the machine counts were not used: the plant has its own");
        return true;
    }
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
