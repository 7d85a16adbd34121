#include "format/table/wide.h"

#include "format/table/dates.h"
#include "format/table/details.h"
#include "format/table/times.h"
#include "format/table/wide_totals.h"

#include <stdio.h>

/* As name_index_add(), but two rows or columns whose names only look alike stay two. */
static int add_name(Table *table, NameIndex *seen, const char *name, int value)
{
    const bool known = name_index_find(seen, name) >= 0;
    const int twin = name_index_add_apart(seen, name, value);
    if (known && twin < 0)
        table_doubt(table,
                    "two names look like \"%.60s\", but are spelled differently; both were kept",
                    name);
    return twin;
}

static bool add_stages(Table *table, const WideLayout *layout)
{
    NameIndex seen = {0};
    bool ok = true;
    for (StageIndex k = 0; ok && k < layout->stage_count; k++) {
        const ColumnIndex column = layout->stages[k];
        const char *name = table->headings[column].name;
        const ColumnIndex twin = add_name(table, &seen, name, column);
        shop_insert_stage(table->file->shop, k, name, 1);
        if (twin >= 0) {
            problem_set(table->problem, "duplicate stage: %ss %d and %d are both called %.60s",
                        table_column_word(table), twin + 1, column + 1, name);
            problem_advise(table->problem, "Give each stage a name of its own.");
            ok = table_locate(table, table_cell(table, table->header, column));
        }
    }
    name_index_free(&seen);
    return ok;
}

static bool check_job_count(const Table *table, const WideLayout *layout, bool sure_only)
{
    int count = 0;
    for (int i = 0; i < layout->row_count; i++) {
        count += !sure_only || layout->rows[i].role == ROW_JOB;
        if (count > MAX_JOBS)
            return table_refuse_limit(
                table, sheet_filled_cell(&table->sheet, layout->rows[i].row, 0), "jobs", MAX_JOBS);
    }
    return true;
}

static bool observe_times(Times *times, const WideLayout *layout)
{
    const Table *table = times->table;
    for (int i = 0; i < layout->row_count; i++) {
        for (StageIndex k = 0; layout->rows[i].role != ROW_TOTAL && k < layout->stage_count; k++)
            times_observe(times, table_cell(table, layout->rows[i].row, layout->stages[k]),
                          table->headings[layout->stages[k]].unit);
    }
    return times_settle(times);
}

/* Totals too, for now; what cannot be read in those does not matter. */
static bool add_jobs(Table *table, const WideLayout *layout)
{
    Shop *shop = table->file->shop;
    Times times = {.table = table};
    if (!observe_times(&times, layout))
        return false;
    for (JobIndex j = 0; j < layout->row_count; j++) {
        const TimedRow row = layout->rows[j];
        const Cell name = table_cell(table, row.row, layout->names);
        const Job *job = shop_insert_job(shop, j, table_name(table, name));
        for (StageIndex k = 0; k < layout->stage_count; k++) {
            const Cell cell = table_cell(table, row.row, layout->stages[k]);
            const Unit unit = table->headings[cell.column].unit;
            if (!times_read(&times, cell, unit, row.row, shop->stages[k].name, &job->times[k]) &&
                row.role != ROW_TOTAL)
                return false;
        }
    }
    return true;
}

static bool refuse_twins(const Table *table, const WideLayout *layout, JobIndex first, JobIndex job)
{
    const RowIndex row = layout->rows[job].row;
    problem_set(table->problem, "duplicate job: %.60s is on %s and on %s",
                table->file->shop->jobs[job].name, table_place(table, layout->rows[first].row).text,
                table_place(table, row).text);
    problem_advise(table->problem, "Give each job a name of its own. If each row is one operation, "
                                   "head the columns job, stage and time.");
    return table_locate(table, table_cell(table, row, layout->names));
}

/* Refuses twins, and calls a job without a name J and its number. */
static bool settle_names(Table *table, const WideLayout *layout)
{
    const Shop *shop = table->file->shop;
    NameIndex seen = {0};
    bool ok = true;
    for (JobIndex j = 0; ok && j < shop->job_count; j++) {
        const JobIndex twin =
            *shop->jobs[j].name ? add_name(table, &seen, shop->jobs[j].name, j) : -1;
        ok = twin < 0 || refuse_twins(table, layout, twin, j);
    }
    int number = 0;
    for (JobIndex j = 0; ok && j < shop->job_count; j++) {
        if (*shop->jobs[j].name)
            continue;
        char name[16];
        number = MAX(number, j);
        do
            snprintf(name, sizeof name, "J%d", ++number);
        while (name_index_find(&seen, name) >= 0);
        string_replace(&shop->jobs[j].name, name);
    }
    name_index_free(&seen);
    return ok;
}

static bool looks_like_dates(const Shop *shop, StageIndex stage)
{
    bool all = shop_stage_visitors(shop, stage) > 0;
    for (JobIndex j = 0; all && j < shop->job_count; j++) {
        const Time time = shop_time(shop, j, stage);
        WrittenDate written;
        all = time == 0 || written_date_of_number(time_text(time).text, &written);
    }
    return all;
}

static bool counts_the_jobs(const Shop *shop, StageIndex stage)
{
    bool counts = shop->job_count > 2;
    for (JobIndex j = 1; counts && j < shop->job_count; j++)
        counts = shop_time(shop, j, stage) == shop_time(shop, j - 1, stage) + TIME_UNIT;
    return counts;
}

/* Why a column without a machine count might be no stage, or NULL. */
static const char *doubt(const Table *table, const WideLayout *layout, StageIndex stage)
{
    const Shop *shop = table->file->shop;
    const Meaning suspect =
        WORD_TOTAL | WORD_STATISTIC | WORD_DETAIL | WORD_DOUBTFUL | WORD_NEVER_STAGE | WORD_JOB;
    if (table->headings[layout->stages[stage]].chosen)
        return NULL;
    if (layout->machines != NONE)
        return "it has no machine count and so was given one machine";
    if (table->headings[layout->stages[stage]].meaning & suspect)
        return "its heading may mean something else";
    if (looks_like_dates(shop, stage))
        return "its numbers look like dates";
    if (stage == 0 && !table->sheet.turned && layout->names == NONE && counts_the_jobs(shop, stage))
        return "its numbers look like the jobs' own";
    return NULL;
}

static bool read_machines(Table *table, const WideLayout *layout)
{
    for (StageIndex k = 0; k < layout->stage_count; k++) {
        Stage *stage = &table->file->shop->stages[k];
        const Cell cell = layout->machines == NONE
                              ? (Cell){.kind = CELL_EMPTY}
                              : table_cell(table, layout->machines, layout->stages[k]);
        const char *why = cell.kind == CELL_EMPTY ? doubt(table, layout, k) : NULL;
        if (why)
            table_doubt(table,
                        "%s \"%.60s\" was read as a stage, though %s; if it is not one, "
                        "give --column %d=ignore",
                        table_column_word(table), stage->name, why, layout->stages[k] + 1);
        int count = 1;
        if (cell.kind != CELL_EMPTY && !table_machine_count(table, cell, stage->name, &count))
            return false;
        stage_set_machine_count(stage, count);
    }
    return table_settle_machines(table, layout->machines != NONE);
}

static bool check_plant_stages(const Table *table, const WideLayout *layout)
{
    for (StageIndex k = 0; table->plant && k < layout->stage_count; k++) {
        const Cell heading = table_cell(table, table->header, layout->stages[k]);
        if (table_plant_stage(table, table->file->shop->stages[k].name, heading) == NONE)
            return false;
    }
    return true;
}

static bool read_details(Table *table, const WideLayout *layout)
{
    RouteVisit *rows = NEW(RouteVisit, layout->row_count);
    table->job_rows = NEW(RowIndex, layout->row_count);
    for (JobIndex j = 0; j < layout->row_count; j++) {
        table->job_rows[j] = layout->rows[j].row;
        rows[j] = (RouteVisit){.row = layout->rows[j].row, .job = j, .stage = NONE};
    }
    const bool ok = details_read(table, rows, layout->row_count);
    free(rows);
    return ok;
}

static bool fill_shop(Table *table, WideLayout *layout)
{
    if (!check_job_count(table, layout, true) || !add_stages(table, layout) ||
        !add_jobs(table, layout) || !wide_drop_total_rows(table, layout) ||
        !check_job_count(table, layout, false))
        return false;

    wide_drop_total_column(table, layout);
    return check_plant_stages(table, layout) && settle_names(table, layout) &&
           read_details(table, layout) && read_machines(table, layout);
}

bool wide_read(Table *table)
{
    const int most_rows = MAX_JOBS + SPARE_ROWS;
    if (!sheet_read(&table->sheet, most_rows + 1, table->problem))
        return false;
    if (table->sheet.row_count > most_rows)
        return table_refuse_limit(
            table, sheet_filled_cell(&table->sheet, table->body + MAX_JOBS, 0), "jobs", MAX_JOBS);
    WideLayout layout = {0};
    const bool ok = wide_find_columns(table, &layout) && wide_find_rows(table, &layout) &&
                    fill_shop(table, &layout);
    free(layout.rows);
    return ok;
}
