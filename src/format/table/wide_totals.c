#include "format/table/wide_totals.h"

#include <string.h>

enum { MOST_FOOTER_ROWS = 10 };

/* A spreadsheet adds exact figures, and saves the rounded ones that it shows. */
static const double LABELLED_TOLERANCE = 0.03;
static const double UNLABELLED_TOLERANCE = 0.002;

/* In floating point, since the times are not yet known to be within their limit. */
typedef struct {
    double stages[MAX_STAGES];
    Time most[MAX_STAGES], least[MAX_STAGES]; /* skips aside */
    double all;
    int job_count;
} Sums;

static void add_job(Sums *sums, const Shop *shop, JobIndex job)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Time time = shop_time(shop, job, k);
        sums->stages[k] += (double)time;
        sums->all += (double)time;
        sums->most[k] = MAX(sums->most[k], time);
        if (time > 0 && (sums->least[k] == 0 || time < sums->least[k]))
            sums->least[k] = time;
    }
    sums->job_count++;
}

static bool is_near(Time time, double sum, double tolerance)
{
    return (double)time >= sum * (1 - tolerance) && (double)time <= sum * (1 + tolerance);
}

/* A labelled row may leave stages out, give the grand total alone, or have added in the machines.
 */
static bool fits_label(const Sums *sums, const double *machines, const Shop *shop, JobIndex job)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Time time = shop_time(shop, job, k);
        if (time != 0 && !is_near(time, sums->stages[k], LABELLED_TOLERANCE) &&
            !is_near(time, sums->stages[k] + machines[k], UNLABELLED_TOLERANCE) &&
            !is_near(time, sums->all, LABELLED_TOLERANCE))
            return false;
    }
    return true;
}

static bool adds_up(const Sums *sums, const Shop *shop, JobIndex job)
{
    bool same = sums->job_count >= 2 && sums->all > 0;
    for (StageIndex k = 0; same && k < shop->stage_count; k++)
        same = is_near(shop_time(shop, job, k), sums->stages[k], UNLABELLED_TOLERANCE);
    return same;
}

static bool is_min_or_max(const Sums *sums, const Shop *shop, JobIndex job)
{
    const bool max = strcasecmp(shop->jobs[job].name, "max") == 0;
    bool same = sums->job_count >= 2 && (max || strcasecmp(shop->jobs[job].name, "min") == 0);
    for (StageIndex k = 0; same && k < shop->stage_count; k++) {
        const Time time = shop_time(shop, job, k);
        same = max ? time == sums->most[k] : time == sums->least[k] || time == 0;
    }
    return same;
}

typedef struct {
    Sums whole, above, section; /* all plain jobs, those so far, and those since the last total */
    double machines[MAX_STAGES];
} RunningTotal;

static bool is_total(const RunningTotal *sums, const Shop *shop, JobIndex job, RowRole role)
{
    if (role == ROW_TOTAL)
        return fits_label(&sums->above, sums->machines, shop, job) ||
               fits_label(&sums->section, sums->machines, shop, job) ||
               fits_label(&sums->whole, sums->machines, shop, job);
    return role == ROW_MAYBE_TOTAL &&
           (adds_up(&sums->above, shop, job) || adds_up(&sums->section, shop, job) ||
            is_min_or_max(&sums->above, shop, job));
}

static bool refuse_false_total(const Table *table, Cell label)
{
    problem_set(table->problem, "the row \"%.60s\" is not the sum of the jobs, so it may be a job",
                label.text);
    problem_advise(table->problem,
                   "If it is a total, delete it. If it is a job, write '%.60s with "
                   "an apostrophe before it.",
                   label.text);
    return table_locate(table, label);
}

/* Why a row that stays might not be a job, or NULL. */
static const char *doubt(const Table *table, const WideLayout *layout, const RunningTotal *sums,
                         JobIndex job)
{
    const Shop *shop = table->file->shop;
    if (job == shop->job_count - 1 && adds_up(&sums->above, shop, job))
        return "it equals the sum of the rows above";
    if (layout->rows[job].role == ROW_MAYBE_TOTAL)
        return *shop->jobs[job].name ? "it is named like a total" : "it has no name";
    for (JobIndex later = job; later < shop->job_count; later++) {
        if (layout->rows[later].role != ROW_JOB || later > job + MOST_FOOTER_ROWS)
            return NULL;
    }
    if (sums->above.job_count > sums->section.job_count)
        return "it comes after the totals";
    const bool set_apart = job > 0 && table->sheet.rows[layout->rows[job].row].after_gap;
    const bool one_figure =
        shop->stage_count > 1 && shop_job_visits(shop, job) == 1 && shop_time(shop, job, 0) > 0;
    return set_apart && one_figure ? "it is set apart like a remark" : NULL;
}

bool wide_drop_total_rows(Table *table, WideLayout *layout)
{
    Shop *shop = table->file->shop;
    RunningTotal sums = {0};
    for (StageIndex k = 0; layout->machines != NONE && k < shop->stage_count; k++) {
        const Cell count = table_cell(table, layout->machines, layout->stages[k]);
        sums.machines[k] = (double)strtol(count.text, NULL, 10) * TIME_UNIT;
    }
    for (JobIndex job = 0; job < shop->job_count; job++) {
        if (layout->rows[job].role == ROW_JOB)
            add_job(&sums.whole, shop, job);
    }
    for (JobIndex job = 0; job < shop->job_count;) {
        const TimedRow row = layout->rows[job];
        if (is_total(&sums, shop, job, row.role)) {
            table_note_row(table, row.row, "it holds totals");
            sums.section = (Sums){0};
            shop_remove_job(shop, job);
            CLOSE_GAP(layout->rows, job, --layout->row_count - job);
            continue;
        }
        if (row.role == ROW_TOTAL)
            return refuse_false_total(table, wide_label(table, layout, row.row));
        const char *why = doubt(table, layout, &sums, job);
        if (why)
            table_doubt_row(table, row.row, why);
        add_job(&sums.above, shop, job);
        add_job(&sums.section, shop, job++);
    }
    return true;
}

static bool sums_other_stages(const Shop *shop, StageIndex stage, double tolerance)
{
    bool same = shop_stage_visitors(shop, stage) > 0;
    for (JobIndex job = 0; same && job < shop->job_count; job++) {
        double sum = 0;
        for (StageIndex k = 0; k < shop->stage_count; k++)
            sum += k == stage ? 0 : (double)shop_time(shop, job, k);
        same = is_near(shop_time(shop, job, stage), sum, tolerance);
    }
    return same;
}

void wide_drop_total_column(Table *table, WideLayout *layout)
{
    Shop *shop = table->file->shop;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Heading *heading = &table->headings[layout->stages[k]];
        const bool named = heading->meaning & WORD_TOTAL || means(heading->meaning, WORD_TIME, 0);
        if (heading->chosen)
            continue;
        const bool outer = k == 0 || k == shop->stage_count - 1;
        if (named && sums_other_stages(shop, k, LABELLED_TOLERANCE)) {
            table_note_column(table, layout->stages[k], "it holds totals");
            shop_remove_stage(shop, k);
            CLOSE_GAP(layout->stages, k, --layout->stage_count - k);
            return;
        }
        if (outer && shop->stage_count > 2 && shop->job_count > 1 &&
            sums_other_stages(shop, k, UNLABELLED_TOLERANCE))
            table_doubt(table,
                        "%s \"%.60s\" was read as a stage, though it equals the sum of "
                        "the others",
                        table_column_word(table), heading->name);
    }
}
