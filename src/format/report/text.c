#include "format/report/caption.h"
#include "format/report/listing.h"
#include "format/report/stage_rows.h"
#include "format/report/prose.h"
#include "format/report/text_chart.h"
#include "format/report/writers.h"

/* With more jobs than this the report's top scrolls out of sight, so its end repeats the result. */
enum { MOST_JOBS_IN_SIGHT = 8 };

static void append_result(Text *out, const Report *report, const Schedule *schedule)
{
    Text result = {0};
    caption_result(&result, report, schedule);
    prose_strong(out, report, text_string(&result));
    text_truncate(&result, 0);
    if (caption_due_dates_ignored(&result, report->shop, schedule_lateness(report->shop, schedule),
                                  "--objective tardiness"))
        prose_paragraph(out, report, 0, "Planned for makespan: %s.", text_string(&result));
    text_truncate(&result, 0);
    if (caption_left_out(&result, report->shop))
        prose_paragraph(out, report, 0, "%s", text_string(&result));
    text_free(&result);
}

static void append_legend(Text *out, const Report *report, bool numbered)
{
    if (shop_skip_count(report->shop) > 0)
        prose_paragraph(out, report, 0, "%s is the moment that a job passes a stage that it skips.",
                        text_chart_skip_mark(report->charset));
    if (numbered)
        prose_paragraph(out, report, 0, "Jobs go by their numbers in the list below.");
    if (report->shop->job_count > report->width / 2)
        prose_paragraph(out, report, 0,
                        "Short operations share a column here; an SVG chart shows each.");
}

static void append_order(Text *out, const Report *report, const Schedule *schedule, bool numbered)
{
    static const char *const leads[] = {[PLAN_FORWARD] = "Sequence:",
                                        [PLAN_BACKWARD] = "Sequence, decoded backward:",
                                        [PLAN_BY_STAGE] = "Jobs by first start:"};
    const PlanKind kind = report->run->plan->kind;
    if (numbered)
        prose_paragraph(out, report, 0, "%s", leads[kind]);
    else
        prose_sequence(out, report, 0, leads[kind], schedule->sequence, schedule->length);
}

static void add_skipped_stages(Listing *table, const Shop *shop, JobIndex job)
{
    Text stages = {0};
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (shop_time(shop, job, k) == 0)
            text_printf(&stages, "%s%s", stages.length ? ", " : "", shop->stages[k].name);
    }
    listing_cell(table, "%s", text_string(&stages));
    text_free(&stages);
}

static void append_jobs(Text *out, const Report *report, const Schedule *schedule)
{
    static const char *const headings[] = {"#", "job", "starts", "ends", "waits"};
    const Shop *shop = report->shop;
    Listing table = {.alignment = "rlrrrl", .most_width = report->width};
    for (int i = 0; i < COUNT_OF(headings); i++)
        listing_cell(&table, "%s", headings[i]);
    listing_cell(&table, "%s", shop_skip_count(shop) > 0 ? "skips" : "");
    for (Position p = 0; p < schedule->length; p++) {
        const JobIndex job = schedule->sequence[p];
        listing_cell(&table, "%d", p + 1);
        listing_cell(&table, "%s", shop->jobs[job].name);
        listing_cell(&table, "%s", time_text(schedule_job_start(schedule, job)).text);
        listing_cell(&table, "%s", time_text(schedule_job_end(schedule, job)).text);
        listing_cell(&table, "%s", time_text(schedule_job_wait(schedule, job)).text);
        add_skipped_stages(&table, shop, job);
    }
    listing_write(out, &table, report->charset);
    listing_free(&table);
}

bool write_text(Text *out, const Report *report, const Schedule *schedule, Problem *problem)
{
    prose_title(out, report);
    if (report->trace) {
        if (!write_trace(out, report, problem))
            return false;
        prose_heading(out, report, "The result");
    }
    append_result(out, report, schedule);
    if (schedule->length == 0)
        return true;

    const bool numbered =
        !names_are_short(report->shop) && !text_chart_fits_names(report, schedule);
    text_append_char(out, '\n');
    text_chart(out, report, schedule, (ChartLook){schedule->makespan, numbered});
    append_legend(out, report, numbered);
    text_append_char(out, '\n');
    append_order(out, report, schedule, numbered);
    text_append_char(out, '\n');
    append_jobs(out, report, schedule);
    if (schedule->length > MOST_JOBS_IN_SIGHT) {
        text_append_char(out, '\n');
        append_result(out, report, schedule);
    }
    return true;
}
