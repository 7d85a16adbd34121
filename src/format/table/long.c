#include "format/table/long.h"

#include "format/table/details.h"
#include "format/table/long_machines.h"
#include "format/table/long_order.h"
#include "format/table/long_times.h"

#include <string.h>

/* In place of an index, for a name that turned out to be no job or no stage. */
enum { NAME_MACHINES = -2, NAME_TOTAL = -3 };

typedef struct {
    Table *table;
    const LongColumns *columns;
    NameIndex job_index, stage_index;
    NameIndex bare_jobs, bare_stages; /* the names without their punctuation */
    bool doubts_a_slip;
    const char *job_names[MAX_JOBS]; /* the jobs are made once the stages are all known */
    int job_count;
    const char *last_name; /* the job cell last seen, which the next row most often repeats */
    JobIndex last_job;
    int count_lines[MAX_STAGES]; /* where each stage got its machine count; 0 if nowhere */
    bool has_counts, told_filling;
    RowIndex *pools; /* see long_machine_pools(); NULL unless the machines are pooled */
    RouteVisit *visits;
    int visit_count;
} LongReader;

/* A new name may be a slip for an earlier one: "Cut." for "Cut". Only the first is told of. */
static void doubt_slip(LongReader *reader, NameIndex *earlier, const char *name, const char *noun)
{
    Text bare = {0};
    for (const char *c = name; *c; c++) {
        if (!strchr(" .,;:!?'-_/()", *c) || is_digit(c[1]))
            text_append_char(&bare, *c);
    }
    if (name_index_add(earlier, text_string(&bare), 0) != NONE && !reader->doubts_a_slip) {
        reader->doubts_a_slip = true;
        table_doubt(
            reader->table,
            "\"%.60s\" differs from an earlier %s only in punctuation, and was taken for another",
            name, noun);
    }
    text_free(&bare);
}

/* Adds the job that the cell names, unless it is the label of a row of machine counts. */
static bool add_job(LongReader *reader, Cell cell, JobIndex *job)
{
    const Table *table = reader->table;
    const Meaning meaning = table_meaning(table, cell);
    *job = means_machine_count(meaning) ? NAME_MACHINES : reader->job_count;
    if (*job == NAME_MACHINES)
        return true;
    if (means_total(meaning)) {
        problem_set(table->problem, "\"%.60s\" may be a total or a job", cell.text);
        problem_advise(table->problem, "If it is a total, delete the row. If it is a job, put "
                                       "an apostrophe before its name.");
        return table_locate(table, cell);
    }
    if (reader->job_count == MAX_JOBS)
        return table_refuse_limit(table, cell, "jobs", MAX_JOBS);
    doubt_slip(reader, &reader->bare_jobs, table_name(table, cell), "job");
    table->job_rows[reader->job_count] = cell.row;
    reader->job_names[reader->job_count++] = table_name(table, cell);
    name_index_add(&reader->job_index, table_name(table, cell), *job);
    return true;
}

static bool find_job(LongReader *reader, Cell cell, JobIndex *job)
{
    const bool repeated = reader->last_name && strcmp(cell.text, reader->last_name) == 0;
    *job = repeated ? reader->last_job
                    : name_index_find(&reader->job_index, table_name(reader->table, cell));
    if (*job == NONE && !add_job(reader, cell, job))
        return false;
    reader->last_name = cell.text;
    reader->last_job = *job;
    return true;
}

/* A plant's stage, by its own name or by that of one of its machines. */
static const char *plant_stage_name(const Table *table, const char *name, Cell cell)
{
    const Shop *plant = table->plant;
    const bool known = shop_stage_named(plant, name) != NONE;
    for (StageIndex k = 0; !known && cell.kind == CELL_TEXT && k < plant->stage_count; k++) {
        if (stage_machine_named(&plant->stages[k], name) != NONE)
            return plant->stages[k].name;
    }
    const StageIndex stage = table_plant_stage(table, name, cell);
    return stage == NONE ? NULL : plant->stages[stage].name;
}

static bool find_stage(LongReader *reader, Cell cell, StageIndex *stage)
{
    const Table *table = reader->table;
    Shop *shop = table->file->shop;
    const char *name = table_name(table, cell);
    *stage = name_index_find(&reader->stage_index, name);
    if (*stage == NONE && means_total(table_meaning(table, cell)))
        *stage = NAME_TOTAL;
    if (*stage != NONE)
        return true;
    const char *own = table->plant ? plant_stage_name(table, name, cell) : name;
    if (!own)
        return false;
    *stage = shop_stage_named(shop, own);
    if (*stage == NONE && shop->stage_count == MAX_STAGES)
        return table_refuse_limit(table, cell, "stages", MAX_STAGES);
    if (*stage == NONE) {
        doubt_slip(reader, &reader->bare_stages, own, "stage");
        *stage = shop->stage_count;
        shop_insert_stage(shop, *stage, own, 1);
    }
    name_index_add(&reader->stage_index, name, *stage);
    return true;
}

static bool take_machine_count(LongReader *reader, RowIndex row, ColumnIndex column, StageIndex at)
{
    Table *table = reader->table;
    Stage *stage = &table->file->shop->stages[at];
    const Cell cell = table_cell(table, row, column);
    int count = 0;
    if (cell.kind == CELL_EMPTY)
        return true;
    if (!table_machine_count(table, cell, stage->name, &count))
        return false;
    if (reader->count_lines[at] && count != stage->machine_count) {
        problem_set(table->problem, "stage %.60s has %d machine%s here, but %d on line %d",
                    stage->name, count, plural(count), stage->machine_count,
                    reader->count_lines[at]);
        return table_locate(table, cell);
    }
    stage_set_machine_count(stage, count);
    reader->count_lines[at] = table_line(table, row);
    reader->has_counts = true;
    return true;
}

static bool refuse_gap(const Table *table, Cell cell, const char *what)
{
    problem_set(table->problem, "this row has no %s", what);
    problem_advise(table->problem, "Put one in column \"%.60s\", or delete the row.",
                   table->headings[cell.column].name);
    return table_locate(table, cell);
}

/* A row without a stage is a note or a total, unless it gives an ordinary job a time. */
static bool pass_stageless(const LongReader *reader, RowIndex row)
{
    Table *table = reader->table;
    const Cell job = table_cell(table, row, reader->columns->job);
    const bool timed = table_cell(table, row, reader->columns->time).kind == CELL_TIME;
    if (timed && job.kind != CELL_EMPTY &&
        !(table_meaning(table, job) & (WORD_TOTAL | WORD_STATISTIC)))
        return refuse_gap(table, table_cell(table, row, reader->columns->stage), "stage");
    table_note_row(table, row, timed ? "it holds totals" : "it has no stage and no time");
    return true;
}

/* Merged cells and pivot tables name a job on its first row only. */
static bool carry_job_down(LongReader *reader, RowIndex row, JobIndex *job)
{
    Table *table = reader->table;
    if (!reader->last_name)
        return refuse_gap(table, table_cell(table, row, reader->columns->job), "job");
    if (!reader->told_filling)
        notices_add(table->notices, "rows with no job, such as %s, were given the job above them",
                    table_place(table, row).text);
    reader->told_filling = true;
    *job = reader->last_job;
    return true;
}

/* An unquoted "1,5" spills into the next column. */
static bool check_no_spill(const Table *table, RowIndex row)
{
    const Cell last = sheet_filled_cell(&table->sheet, row, table->sheet.rows[row].filled - 1);
    return last.kind != CELL_TIME || table->headings[last.column].name ||
           table_refuse_unheaded(table, last);
}

static bool read_step(const LongReader *reader, RowIndex row, Time *step)
{
    const Cell cell = table_cell(reader->table, row, reader->columns->sequence);
    Amount amount;
    *step = row;
    if (cell.column == NONE)
        return true;
    if (amount_read(cell.text, 0, &amount) != CELL_TIME ||
        !time_parse(amount.text, NULL, step, NULL, reader->table->problem))
        return refuse_gap(reader->table, cell, "step number");
    return true;
}

static bool check_unit(const LongReader *reader, RowIndex row)
{
    const Table *table = reader->table;
    const Cell cell = table_cell(table, row, reader->columns->unit);
    if (cell.kind != CELL_TEXT || long_row_unit(table, reader->columns, row) != UNIT_NONE)
        return true;
    problem_set(table->problem, "\"%.60s\" is not a unit of time", cell.text);
    problem_advise(table->problem, "Write s, min, h or d.");
    return table_locate(table, cell);
}

static bool read_row(LongReader *reader, RowIndex row)
{
    Table *table = reader->table;
    const LongColumns *columns = reader->columns;
    const Cell job = table_cell(table, row, columns->job);
    const Cell stage = table_cell(table, reader->pools ? reader->pools[row] : row, columns->stage);
    RouteVisit visit = {row, table_line(table, row), .machine = NONE};
    if (table_repeats_header(table, row))
        return true;
    if (stage.kind == CELL_EMPTY)
        return pass_stageless(reader, row);
    if (sheet_count(&table->sheet, row, CELL_TIME) == 0 && table_reads_like_a_note(table, row)) {
        table_note_row(table, row, "it has no time");
        return true;
    }
    if (!check_no_spill(table, row) || !find_stage(reader, stage, &visit.stage))
        return false;
    if (visit.stage == NAME_TOTAL) {
        table_note_row(table, row, "it holds totals");
        return true;
    }
    if (!(job.kind == CELL_EMPTY ? carry_job_down(reader, row, &visit.job)
                                 : find_job(reader, job, &visit.job)) ||
        !take_machine_count(reader, row, columns->machines, visit.stage))
        return false;
    if (visit.job == NAME_MACHINES)
        return take_machine_count(reader, row, columns->time, visit.stage);
    if (!read_step(reader, row, &visit.step) || !check_unit(reader, row))
        return false;
    reader->visits[reader->visit_count++] = visit;
    return true;
}

static bool read_rows(LongReader *reader)
{
    Table *table = reader->table;
    const Shop *shop = table->file->shop;
    for (RowIndex row = table->body; row < table->sheet.row_count; row++) {
        if (!read_row(reader, row))
            return false;
    }
    if (reader->visit_count == 0) {
        problem_set(table->problem, "the table has no jobs below its header");
        return table_locate(table, sheet_filled_cell(&table->sheet, table->header, 0));
    }
    for (StageIndex k = 0; reader->has_counts && k < shop->stage_count; k++) {
        if (!reader->count_lines[k])
            notices_add(table->notices, "stage %.60s has no machine count, so it has one machine",
                        shop->stages[k].name);
    }
    return true;
}

static bool has_twin_rows(const LongReader *reader)
{
    for (int i = 1; i < reader->visit_count; i++) {
        const RouteVisit *visit = &reader->visits[i];
        if (visit->job == visit[-1].job && visit->stage == visit[-1].stage)
            return true;
    }
    return false;
}

/* Counts that were given outweigh the machines that the rows happen to name. */
static bool read_machines(LongReader *reader)
{
    Table *table = reader->table;
    ColumnIndex column = reader->columns->machine;
    if (column == NONE && (table->plant || reader->pools))
        column = reader->columns->stage;
    if (column == NONE)
        return true;
    if (!table->plant && (reader->has_counts || table->options->machines) &&
        !has_twin_rows(reader)) {
        table_note_column(table, column, "the machine counts are given");
        return true;
    }
    bool found = false;
    if (!long_read_machines(table, column, reader->visits, reader->visit_count, &found))
        return false;
    reader->has_counts |= found;
    if (found)
        table_doubt(table,
                    "each stage has the machines that column \"%.60s\" names for it; one row does "
                    "not tie a job to its machine",
                    table->headings[column].name);
    return true;
}

static bool fill_shop(LongReader *reader)
{
    Table *table = reader->table;
    for (JobIndex j = 0; j < reader->job_count; j++)
        shop_insert_job(table->file->shop, j, reader->job_names[j]);
    route_sort(reader->visits, reader->visit_count);
    if (!read_machines(reader))
        return false;
    const int row_count = reader->visit_count;
    RouteVisit *rows = CLONE(reader->visits, row_count);
    const bool ok = long_read_times(table, reader->columns, reader->visits, &reader->visit_count) &&
                    details_read(table, rows, row_count);
    free(rows);
    return ok && long_order_stages(table, reader->columns, reader->visits, reader->visit_count) &&
           table_settle_machines(table, reader->has_counts);
}

bool long_read(Table *table, LongColumns *columns)
{
    const int most_rows = MAX_JOBS * (MAX_STAGES + 1) + SPARE_ROWS;
    if (!sheet_read(&table->sheet, most_rows + 1, table->problem))
        return false;
    if (table->sheet.row_count > most_rows) {
        problem_set(table->problem,
                    "the table has too many rows; the limit is %d jobs by %d stages", MAX_JOBS,
                    MAX_STAGES);
        return table_locate(table, sheet_filled_cell(&table->sheet, most_rows, 0));
    }
    if (!long_settle_columns(table, columns))
        return false;
    LongReader *reader = NEW(LongReader, 1);
    reader->table = table;
    reader->columns = columns;
    reader->visits = NEW(RouteVisit, table->sheet.row_count);
    table->job_rows = NEW(RowIndex, MAX_JOBS);
    if (columns->pools != NONE)
        reader->pools = long_machine_pools(table, columns->job, columns->pools, columns->stage);
    const bool ok = read_rows(reader) && fill_shop(reader);
    name_index_free(&reader->job_index);
    name_index_free(&reader->bare_jobs);
    name_index_free(&reader->bare_stages);
    name_index_free(&reader->stage_index);
    free(reader->pools);
    free(reader->visits);
    free(reader);
    return ok;
}
