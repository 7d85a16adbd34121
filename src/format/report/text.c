#include "format/chart/timeline.h"
#include "format/report/caption.h"
#include "format/report/listing.h"
#include "format/report/prose.h"
#include "format/report/docket.h"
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
    if (caption_planned_for_makespan(&result, report->shop, schedule))
        prose_paragraph(out, report, 0, "%s", text_string(&result));
    text_truncate(&result, 0);
    if (caption_left_out(&result, report->shop))
        prose_paragraph(out, report, 0, "%s", text_string(&result));
    text_free(&result);
}

static void append_legend(Text *out, const Report *report, const Schedule *schedule, bool numbered)
{
    text_chart_legend(out, report, schedule);
    if (numbered)
        prose_paragraph(out, report, 0,
                        "Jobs go by a part of their names, or by their numbers in the list below.");
    if (report->shop->job_count > report->width / 2)
        prose_paragraph(out, report, 0,
                        "Short operations share a column here; an SVG chart shows each.");
}

static void append_job_order(Text *out, const Report *report, const Schedule *schedule,
                             bool numbered)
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

/* A weekday is enough while no two of the list's days can share one. */
static MomentStyle moment_style(const Shop *shop, const Schedule *schedule)
{
    if (!shop_has_clock(shop))
        return MOMENT_DATED;
    Period all = {timeline_origin(shop), schedule->makespan};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Time due = shop->jobs[j].due;
        if (due != NO_TIME)
            all = (Period){MIN(all.from, due - 1), MAX(all.to, due)};
    }
    const WallTime first_day = moment_wall_time(shop, moment_midnight(shop, all.from));
    return moment_wall_time(shop, all.to) - first_day <= (WallTime)DAYS_A_WEEK * SECONDS_A_DAY
               ? MOMENT_WEEKDAY
               : MOMENT_DATED;
}

static void append_jobs(Text *out, const Report *report, const Schedule *schedule)
{
    const MomentStyle style = moment_style(report->shop, schedule);
    Docket docket = docket_of(report->shop, schedule, DOCKET_SEQUENCE);
    Text alignment = {0};
    for (int c = 0; c < docket.column_count; c++)
        text_append_char(&alignment, docket.columns[c].value == DOCKET_TEXT ? 'l' : 'r');
    Listing table = {.alignment = text_string(&alignment), .most_width = report->width};
    for (int c = 0; c < docket.column_count; c++)
        listing_cell(&table, "%s", docket.columns[c].heading);
    Text cell = {0};
    for (int i = 0; i < docket.row_count * docket.column_count; i++) {
        text_truncate(&cell, 0);
        docket_text(&cell, &docket, i / docket.column_count, i % docket.column_count, style);
        listing_cell(&table, "%s", text_string(&cell));
    }
    listing_write(out, &table, report->charset);
    listing_free(&table);
    text_free(&cell);
    text_free(&alignment);
    docket_free(&docket);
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

    const bool numbered = !text_chart_fits_names(report, schedule);
    text_append_char(out, '\n');
    text_chart(out, report, schedule, schedule->makespan);
    append_legend(out, report, schedule, numbered);
    text_append_char(out, '\n');
    append_job_order(out, report, schedule, numbered);
    text_append_char(out, '\n');
    append_jobs(out, report, schedule);
    if (schedule->length > MOST_JOBS_IN_SIGHT) {
        text_append_char(out, '\n');
        append_result(out, report, schedule);
    }
    return true;
}
