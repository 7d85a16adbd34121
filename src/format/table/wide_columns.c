#include "format/table/header.h"
#include "format/table/labels.h"
#include "format/table/wide_layout.h"

#include <string.h>

/* What a column holds in the rows that have times. */
typedef struct {
    int times, texts;
    RowIndex first_time;
    int labels; /* of the texts, those such as "machines" and "total" */
} Tally;

typedef struct {
    Table *table;
    WideLayout *layout;
    Tally tallies[MAX_COLUMNS];
    ColumnIndex first; /* the first that is in use */
    bool numbered;     /* it counts the rows, and nothing says that it is a stage */
} ColumnSurvey;

static void tally_row(ColumnSurvey *survey, RowIndex row)
{
    const Sheet *sheet = &survey->table->sheet;
    for (int i = 0; i < sheet->rows[row].filled; i++) {
        const Cell cell = sheet_filled_cell(sheet, row, i);
        Tally *tally = &survey->tallies[cell.column];
        survey->first = MIN(survey->first, cell.column);
        if (cell.kind == CELL_TEXT) {
            const Meaning meaning = i == 0 ? table_meaning(survey->table, cell) : 0;
            tally->labels += means_machine_count(meaning) || means_total(meaning);
            tally->texts++;
        } else if (cell.kind != CELL_SKIP && tally->times++ == 0) {
            tally->first_time = row;
        }
    }
}

/* A column that is plainly for names scores 2 or more; any other text may serve, at 1. */
static int score_as_names(const ColumnSurvey *survey, ColumnIndex column)
{
    const Heading *heading = &survey->table->headings[column];
    const Tally *tally = &survey->tallies[column];
    const bool worded = tally->labels || (tally->texts > 0 && tally->texts >= tally->times);
    const bool detail = heading->meaning & (WORD_DETAIL | WORD_NEVER_STAGE | WORD_DOUBTFUL);
    if (tally->texts + tally->times == 0 || heading->chosen)
        return 0;
    if (!heading->name && tally->times == 0 && tally->texts == tally->labels)
        return 1;
    if (column == survey->first && worded && !detail && heading->meaning != WORD_NUMBER)
        return 5;
    if (means_job(heading->meaning))
        return heading->meaning & WORD_JOB ? 5 : heading->meaning & WORD_NAME ? 4 : 3;
    if (column == survey->first &&
        (!heading->name || heading->meaning & WORD_NUMBER || survey->numbered))
        return 2;
    return worded && (column == survey->first || (!detail && tally->times == 0));
}

/* The likeliest column whose names all differ; else the likeliest, whose twins will be refused. */
static ColumnIndex find_names(const ColumnSurvey *survey)
{
    enum { BEST_SCORE = 5, MOST_TRIED = 8 };
    ColumnIndex likeliest = table_column(survey->table, COLUMN_JOB);
    if (likeliest != NONE)
        return likeliest;
    if (survey->table->turned_names && !survey->table->headings[0].chosen)
        return 0;
    int tried = 0;
    for (int score = BEST_SCORE; score > (likeliest == NONE ? 0 : 1); score--) {
        for (ColumnIndex column = 0; column < MAX_COLUMNS && tried < MOST_TRIED; column++) {
            if (score_as_names(survey, column) != score)
                continue;
            tried++;
            if (table_is_distinct(survey->table, column))
                return column;
            if (likeliest == NONE && score > 1)
                likeliest = column;
        }
    }
    return likeliest;
}

Cell wide_label(const Table *table, const WideLayout *layout, RowIndex row)
{
    const Cell name = table_cell(table, row, layout->names);
    const Cell first = sheet_filled_cell(&table->sheet, row, 0);
    return name.kind == CELL_EMPTY && first.kind == CELL_TEXT ? first : name;
}

static bool find_machines(Table *table, WideLayout *layout)
{
    layout->machines = NONE;
    for (RowIndex row = 0; row < table->sheet.row_count; row++) {
        const Cell label = wide_label(table, layout, row);
        if (row < table->body ? row >= table->header || !is_machines_row(table, row)
                              : !means_machine_count(table_meaning(table, label)))
            continue;
        if (layout->machines != NONE) {
            problem_set(table->problem, "%s has already given the machines",
                        table_place(table, layout->machines).text);
            problem_advise(table->problem, "If this is a job, put an apostrophe before its name.");
            return table_locate(table, label);
        }
        layout->machines = row;
    }
    return true;
}

/* Why the column is no stage, or NULL if it is one. A machine count outweighs a heading. */
static const char *objection(const ColumnSurvey *survey, ColumnIndex column)
{
    const Table *table = survey->table;
    const WideLayout *layout = survey->layout;
    const Meaning meaning = table->headings[column].meaning;
    const Tally *tally = &survey->tallies[column];
    const Meaning about_job = WORD_JOB | WORD_NAME | WORD_NUMBER | WORD_SEQUENCE | WORD_UNIT |
                              WORD_STATISTIC | WORD_DETAIL | WORD_NEVER_STAGE | WORD_MACHINES;
    const bool uncounted =
        layout->machines != NONE && table_cell(table, layout->machines, column).kind != CELL_TIME;
    if (means_total(meaning))
        return "it holds totals";
    if (column == survey->first && survey->numbered)
        return "it counts the rows";
    if (layout->machines != NONE && !uncounted)
        return NULL;
    if (meaning & about_job && !(meaning & WORD_UNKNOWN))
        return tally->times == 0
                   ? "it holds no times"
                   : "it is not a stage (if it is, put an apostrophe before its heading)";
    if (uncounted && meaning & (about_job | WORD_DOUBTFUL))
        return "it has no machine count, and its heading may not be a stage's";
    if (tally->times == 0 && tally->texts > (layout->stage_count > 0 && !uncounted))
        return "it holds no times";
    return NULL;
}

static bool place_column(ColumnSurvey *survey, ColumnIndex column)
{
    Table *table = survey->table;
    WideLayout *layout = survey->layout;
    const Tally *tally = &survey->tallies[column];
    const Heading *heading = &table->headings[column];
    if (heading->chosen && heading->role > COLUMN_QUANTITY) {
        problem_set(table->problem,
                    "--column: \"%.60s\" can be %s only in a table of one row an operation",
                    heading->name, column_role_name(heading->role));
        return problem_advise(table->problem,
                              "Name the column of stages too: --column NAME=operation.");
    }
    if (heading->chosen && heading->role != COLUMN_STAGE)
        return true;
    if (!heading->name) {
        if (tally->times > 0 && (column != survey->first || layout->names == NONE))
            return table_refuse_unheaded(table, table_cell(table, tally->first_time, column));
        if (tally->times + tally->texts > 0)
            table_note_column(table, column, "it is not a stage");
        return true;
    }
    const char *why = heading->chosen ? NULL : objection(survey, column);
    if (why)
        table_note_column(table, column, why);
    else if (layout->stage_count == MAX_STAGES)
        return table_refuse_limit(table, table_cell(table, table->header, column), "stages",
                                  MAX_STAGES);
    else
        layout->stages[layout->stage_count++] = column;
    if (!why)
        table_set_role(table, column, COLUMN_STAGE);
    return true;
}

/* A label such as "Total" can make a column of times pass for one of names. */
static void note_numbers_as_names(const ColumnSurvey *survey)
{
    const ColumnIndex names = survey->layout->names;
    if (names == NONE || survey->layout->machines != NONE || survey->table->turned_names)
        return;
    const Heading *heading = &survey->table->headings[names];
    if (!heading->chosen && heading->meaning & WORD_UNKNOWN && survey->tallies[names].times > 0 &&
        survey->tallies[names].times >= survey->tallies[names].texts)
        table_doubt(survey->table,
                    "column \"%.60s\" was read as the jobs' names; if it is a stage, give --column "
                    "%d=stage",
                    heading->name, names + 1);
}

/* Long whole numbers of one length, rising or with noughts in front, are more like order numbers.
 */
static void note_names_as_times(const ColumnSurvey *survey)
{
    enum { FEWEST_DIGITS = 4 };
    Table *table = survey->table;
    const Heading *heading = &table->headings[survey->first];
    if (heading->role != COLUMN_STAGE || heading->chosen || heading->unit != UNIT_NONE ||
        survey->layout->machines != NONE || survey->tallies[survey->first].times < 2)
        return;
    const char *last = NULL;
    for (RowIndex row = table->body; row < table->sheet.row_count; row++) {
        const Cell cell = table_cell(table, row, survey->first);
        const size_t digits = strspn(cell.text, "0123456789");
        if (cell.kind != CELL_TIME)
            continue;
        if (cell.text[digits] || digits < FEWEST_DIGITS ||
            (last && (strlen(last) != digits || (*last != '0' && strcmp(last, cell.text) >= 0))))
            return;
        last = cell.text;
    }
    if (last)
        table_doubt(table,
                    "column \"%.60s\" was read as a stage; if it numbers the jobs, give --column "
                    "%d=job",
                    heading->name, survey->first + 1);
}

static bool numbers_the_rows(const ColumnSurvey *survey)
{
    const Table *table = survey->table;
    const Heading *heading = &table->headings[survey->first];
    if (!heading->name || heading->unit != UNIT_NONE || table->sheet.rows[table->header].filled < 2)
        return false;
    for (RowIndex row = 0; row < table->sheet.row_count; row++) {
        if (table_cell(table, row, survey->first).kind == CELL_TIME && is_machines_row(table, row))
            return false;
    }
    const LabelKind kind = label_kind(table, heading->name, 1);
    /* "N" before M1 and M2, but not A before B and C. */
    const char *next = table->headings[MIN(survey->first + 1, MAX_COLUMNS - 1)].name;
    const bool alone = kind == LABEL_SERIAL && next && label_kind(table, next, 2) != LABEL_SERIAL;
    return (kind == LABEL_OTHER || alone) && table_counts(table, survey->first);
}

bool wide_find_columns(Table *table, WideLayout *layout)
{
    ColumnSurvey survey = {table, layout,
                           .first = sheet_filled_cell(&table->sheet, table->header, 0).column};
    for (RowIndex row = table->body; row < table->sheet.row_count; row++) {
        if (table_has_figures(table, row))
            tally_row(&survey, row);
    }
    survey.numbered = numbers_the_rows(&survey);
    layout->names = find_names(&survey);
    table_set_role(table, layout->names, COLUMN_JOB);
    if (!find_machines(table, layout))
        return false;
    note_numbers_as_names(&survey);
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        if (column != layout->names && !place_column(&survey, column))
            return false;
    }
    note_names_as_times(&survey);
    return true;
}
