#include "format/table/header.h"

#include <string.h>

static int count_times(const Table *table, RowIndex row)
{
    return sheet_count(&table->sheet, row, CELL_TIME) + sheet_count(&table->sheet, row, CELL_FAULT);
}

static Cell first_cell(const Table *table, RowIndex row)
{
    return sheet_filled_cell(&table->sheet, row, 0);
}

bool is_machines_row(const Table *table, RowIndex row)
{
    return means_machine_count(table_meaning(table, first_cell(table, row))) &&
           count_times(table, row) > 0;
}

/* Takes the unit out of "job (times in min)"; it is empty if there is none. */
static Span take_corner_unit(Span *heading)
{
    const char *opening = strstr(heading->begin, CORNER_UNIT_OPENING);
    if (!opening || heading->end[-1] != ')')
        return (Span){heading->end, heading->end};
    const Span unit = {opening + strlen(CORNER_UNIT_OPENING), heading->end - 1};
    heading->end = opening;
    return span_trimmed(unit);
}

static bool heads_jobs(const Table *table, Cell cell)
{
    Span heading = span_of_string(cell.text);
    take_corner_unit(&heading);
    char *name = span_string(heading);
    const bool heads = means_job(meaning_of(&table->lexicon, name));
    free(name);
    return heads;
}

static bool has_job_heading(const Table *table, RowIndex row)
{
    for (int i = 0; i < table->sheet.rows[row].filled; i++) {
        if (heads_jobs(table, sheet_filled_cell(&table->sheet, row, i)))
            return true;
    }
    return false;
}

/* Units, or dashes for none, below the headings. */
static bool is_units_row(const Table *table, RowIndex row)
{
    int units = 0;
    int others = 0;
    for (int i = 0; i < table->sheet.rows[row].filled; i++) {
        const Cell cell = sheet_filled_cell(&table->sheet, row, i);
        const Meaning meaning = table_meaning(table, cell);
        if (cell.kind == CELL_TEXT && unit_named(span_of_string(cell.text)) != UNIT_NONE)
            units++;
        else if (cell.kind != CELL_SKIP && !(meaning & (WORD_UNIT | WORD_NEVER_STAGE)))
            others++;
    }
    return units > 0 && others == 0;
}

/* "Machine,1,2,3", where the word may head the numbers or the labels below it. */
static bool heads_a_series(const Table *table, RowIndex row)
{
    const Meaning meaning = table_meaning(table, first_cell(table, row));
    const int filled = table->sheet.rows[row].filled;
    bool counts = filled > 2 && (means_stage(meaning) || meaning == WORD_MACHINES);
    for (int i = 1; counts && i < filled; i++) {
        Time number = 0;
        counts = cell_number(sheet_filled_cell(&table->sheet, row, i).text, &number) &&
                 number == i * TIME_UNIT;
    }
    return counts;
}

/* The widest row of words wins, and then one that names the jobs. Numbers can be headings too, as
 * in "job,10,20", but lose to words. 0 if the row cannot be the header. */
static int rank_as_header(const Table *table, RowIndex row)
{
    const Sheet *sheet = &table->sheet;
    const Cell first = first_cell(table, row);
    bool blank_corner = false;
    for (RowIndex below = row + 1; below < MIN(row + 3, sheet->row_count); below++)
        blank_corner |= first_cell(table, below).column < first.column;
    const int rank = 2 * (sheet->rows[row].filled + blank_corner);
    if (sheet_count(sheet, row, CELL_TEXT) < sheet->rows[row].filled)
        return (blank_corner && first.kind != CELL_SKIP) || heads_jobs(table, first) ||
                       heads_a_series(table, row)
                   ? rank - 1
                   : 0;
    if (strncmp(first.text, "# ", 2) == 0 && !heads_jobs(table, first))
        return 0;
    return rank + (sheet->rows[row].filled > 1 && has_job_heading(table, row));
}

static bool is_mostly_times(const Table *table, RowIndex row)
{
    return count_times(table, row) > sheet_count(&table->sheet, row, CELL_TEXT);
}

/* The best row that has times below it, looking no further once the jobs have plainly begun. */
static RowIndex find_header(const Table *table)
{
    RowIndex best = NONE;
    RowIndex confirmed = NONE;
    int best_rank = 1;
    for (RowIndex row = 0; row < MIN(table->sheet.row_count, HEAD_ROWS); row++) {
        const bool units = best != NONE && best == row - 1 && table->sheet.rows[best].filled > 1 &&
                           is_units_row(table, row);
        const int rank = units ? 0 : rank_as_header(table, row);
        const bool tie_lost = rank == best_rank && (best == confirmed || rank % 2 == 1);
        if (rank >= best_rank && !tie_lost) {
            best = row;
            best_rank = rank;
        } else if (best != NONE && count_times(table, row) > 0) {
            confirmed = best;
            if (table->sheet.rows[best].filled > 1 &&
                (has_job_heading(table, best) ||
                 (is_mostly_times(table, row) && !is_machines_row(table, row))))
                break;
        }
    }
    return confirmed == NONE ? best : confirmed;
}

static bool refuse_headless(const Table *table, RowIndex row)
{
    problem_set(table->problem, "there is no header above this row to name the stages");
    problem_advise(table->problem, "Put a row such as job,Cut,Print above the times.");
    return table_locate(table, first_cell(table, row));
}

/* A title needs no notice, but a row of several cells might have been meant as more. */
static bool pass_titles(Table *table, RowIndex end)
{
    for (RowIndex row = 0; row < end; row++) {
        if (is_machines_row(table, row) || table->sheet.rows[row].filled == 1)
            continue;
        if (is_mostly_times(table, row))
            return refuse_headless(table, row);
        table_note_row(table, row, "it is above the header");
    }
    return true;
}

void heading_set(Table *table, ColumnIndex column, const char *text)
{
    Heading *heading = &table->headings[column];
    Span name = span_of_string(text);
    const Unit unit = unit_take_suffix(&name);
    char *untrimmed = span_string(name);
    free(heading->name);
    heading->name = name_trimmed(untrimmed);
    free(untrimmed);
    heading->meaning = meaning_of(&table->lexicon, heading->name);
    heading->topics = topics_of(&table->topics, heading->name);
    if (unit != UNIT_NONE)
        heading->unit = unit;
    else if (heading->unit == UNIT_NONE && (heading->meaning == WORD_TIME || heading->pieces))
        heading->unit = unit_named(name);
}

static void read_heading(Table *table, Cell cell, bool corner)
{
    const char *literal = table_name(table, cell);
    Span name = span_of_string(literal);
    const Span unit = corner ? take_corner_unit(&name) : (Span){literal, literal};
    if (span_length(unit) > 0)
        table->corner_unit = span_string(unit);
    /* "M1: 14 31 8" */
    name.end -= table->sheet.turned && span_length(name) > 1 && name.end[-1] == ':';
    char *text = span_string(name);
    if (literal == cell.text)
        heading_set(table, cell.column, text);
    else
        table->headings[cell.column] = (Heading){name_trimmed(text), .meaning = WORD_UNKNOWN};
    free(text);
}

static void read_units_row(Table *table, RowIndex row)
{
    for (int i = 0; i < table->sheet.rows[row].filled; i++) {
        const Cell cell = sheet_filled_cell(&table->sheet, row, i);
        const Unit unit = unit_named(span_of_string(cell.text));
        if (unit != UNIT_NONE)
            table->headings[cell.column].unit = unit;
    }
}

/* One cell above rows of several, and not above their times alone. */
static bool is_only_a_title(const Table *table, RowIndex row)
{
    const Sheet *sheet = &table->sheet;
    return sheet->rows[row].filled == 1 && row + 1 < sheet->row_count &&
           count_times(table, row + 1) > 1 &&
           first_cell(table, row + 1).column >= first_cell(table, row).column;
}

bool header_find(Table *table)
{
    const Sheet *sheet = &table->sheet;
    if (!sheet_read(&table->sheet, HEAD_ROWS, table->problem))
        return false;
    if (sheet->row_count == 0)
        return problem_set(table->problem, "the table is empty");
    const RowIndex found = find_header(table);
    RowIndex timed = 0;
    while (timed < sheet->row_count && !is_mostly_times(table, timed))
        timed++;
    /* A remark below the times heads nothing. */
    const bool below = found > timed && sheet->rows[found].filled == 1;
    if (found != NONE && !is_only_a_title(table, found) && !below) {
        table->header = found;
        table->body = found + 1;
        table->body += table->body < sheet->row_count && is_units_row(table, table->body);
        return pass_titles(table, found);
    }
    while (table->body + 1 < sheet->row_count && count_times(table, table->body) == 0)
        table->body++;
    return pass_titles(table, table->body);
}

void header_read(Table *table)
{
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        free(table->headings[column].name);
        table->headings[column] = (Heading){0};
    }
    free(table->corner_unit);
    table->corner_unit = NULL;
    for (int i = 0; i < table->sheet.rows[table->header].filled; i++)
        read_heading(table, sheet_filled_cell(&table->sheet, table->header, i), i == 0);
    if (table->body > table->header + 1)
        read_units_row(table, table->header + 1);
}
