#include "format/table/long_columns.h"

/* How well a column suits a part; 0 for not at all. */
typedef int Suitability(const Table *table, ColumnIndex column);

/* Whether most of the column's first cells are of this kind. */
static bool mostly(const Table *table, ColumnIndex column, CellKind kind)
{
    int balance = 0;
    for (RowIndex row = table->body; row < table->sheet.row_count; row++) {
        const CellKind found = table_cell(table, row, column).kind;
        balance += found == kind ? 1 : found == CELL_EMPTY || found == CELL_SKIP ? 0 : -1;
    }
    return balance > 0;
}

static int as_job(const Table *table, ColumnIndex column)
{
    const Meaning meaning = table->headings[column].meaning;
    if (means_job(meaning) || meaning == (WORD_NAME | WORD_STAGE))
        return meaning & WORD_JOB ? 4 : meaning & WORD_NAME ? 3 : 2;
    return column == sheet_filled_cell(&table->sheet, table->header, 0).column &&
           !(meaning & WORD_TIME) && mostly(table, column, CELL_TEXT);
}

static int as_stage(const Table *table, ColumnIndex column)
{
    const Meaning meaning = table->headings[column].meaning;
    if (!means_stage(meaning))
        return 0;
    const int kind = meaning & WORD_MACHINE ? 1 : meaning & (WORD_NAME | WORD_NUMBER) ? 2 : 3;
    return kind + (mostly(table, column, CELL_TEXT) ? 3 : 0);
}

static int as_time(const Table *table, ColumnIndex column)
{
    const Heading *heading = &table->headings[column];
    if (means(heading->meaning, WORD_TIME, WORD_STAGE | WORD_MACHINE | WORD_JOB))
        return 2;
    return (heading->meaning & WORD_TIME || heading->unit != UNIT_NONE) &&
           !(heading->meaning & (WORD_DETAIL | WORD_NEVER_STAGE | WORD_DOUBTFUL));
}

static int as_any_number(const Table *table, ColumnIndex column)
{
    return mostly(table, column, CELL_TIME) &&
           !(table->headings[column].meaning & WORD_NEVER_STAGE);
}

static int as_sequence(const Table *table, ColumnIndex column)
{
    const Meaning meaning = table->headings[column].meaning;
    if (!mostly(table, column, CELL_TIME))
        return 0;
    if (means(meaning, WORD_SEQUENCE, WORD_STAGE | WORD_NUMBER))
        return 2;
    return means(meaning, WORD_STAGE, WORD_NUMBER | WORD_JOB);
}

static int as_machines(const Table *table, ColumnIndex column)
{
    const Meaning meaning = table->headings[column].meaning;
    return means_machine_count(meaning) &&
           meaning & (WORD_MACHINES | WORD_DETAIL | WORD_NEVER_STAGE) &&
           mostly(table, column, CELL_TIME);
}

static int as_unit(const Table *table, ColumnIndex column)
{
    if (!means(table->headings[column].meaning, WORD_UNIT | WORD_NEVER_STAGE, WORD_TIME))
        return 0;
    for (RowIndex row = table->body; row < table->sheet.row_count; row++) {
        if (unit_named(span_of_string(table_cell(table, row, column).text)) != UNIT_NONE)
            return 1;
    }
    return 0;
}

static bool is_used(const LongColumns *columns, ColumnIndex column)
{
    return column == columns->job || column == columns->stage || column == columns->time ||
           column == columns->sequence || column == columns->machines || column == columns->unit;
}

/* The most suitable column that is still free (ties: first), or NONE. */
static ColumnIndex choose(const Table *table, const LongColumns *columns, Suitability *suitability)
{
    ColumnIndex best = NONE;
    int best_score = 0;
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        if (!table->headings[column].name || is_used(columns, column))
            continue;
        const int score = suitability(table, column);
        if (score > best_score) {
            best = column;
            best_score = score;
        }
    }
    return best;
}

static int as_wide_stage(const Table *table, ColumnIndex column)
{
    return table->headings[column].meaning & WORD_UNKNOWN && mostly(table, column, CELL_TIME);
}

/* A wide table may have a stage called Process, or a column that names a machine. What gives it
 * away is more columns of times, and no job that comes twice. */
static bool is_wide_after_all(const Table *table, const LongColumns *columns)
{
    return choose(table, columns, as_wide_stage) != NONE && table_is_distinct(table, columns->job);
}

bool long_find_columns(const Table *table, LongColumns *columns)
{
    *columns = (LongColumns){NONE, NONE, NONE, NONE, NONE, NONE};
    columns->stage = choose(table, columns, as_stage);
    if (columns->stage == NONE)
        return false;
    columns->job = choose(table, columns, as_job);
    columns->time = choose(table, columns, as_time);
    const bool three = table->sheet.rows[table->header].filled == 3;
    const bool worded = mostly(table, columns->stage, CELL_TEXT);
    if (columns->time == NONE && three && worded)
        columns->time = choose(table, columns, as_any_number);
    else if (columns->time != NONE && as_time(table, columns->time) < 2 && !worded)
        return false;
    columns->machines = choose(table, columns, as_machines);
    columns->sequence = choose(table, columns, as_sequence);
    columns->unit = choose(table, columns, as_unit);
    return columns->job != NONE && columns->time != NONE && !is_wide_after_all(table, columns);
}

bool long_pass_other_columns(Table *table, const LongColumns *columns)
{
    const char *used = table->headings[columns->time].name;
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        const char *name = table->headings[column].name;
        if (!name || is_used(columns, column))
            continue;
        if (as_time(table, column) > 0 && as_time(table, column) == as_time(table, columns->time)) {
            problem_set(table->problem,
                        "both \"%.60s\" and \"%.60s\" could be the operation's time", used, name);

            problem_advise(table->problem,
                           "Keep one column of times, or start the other's heading with \"note\".");
            return table_locate(table, table_cell(table, table->header, column));
        }
        table_note_column(table, column, "it is not the job, the stage or the time");
    }
    return true;
}
