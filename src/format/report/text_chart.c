#include "format/report/text_chart.h"

#include "format/report/caption.h"
#include "format/report/listing.h"
#include "format/report/prose.h"
#include "format/report/text_row.h"
#include "format/report/wrap.h"
#include "shop/uses.h"

#include <string.h>

enum { BUSY_COLUMNS = 6, WIDEST_MARK_LABEL = 16 };
#define SKIP_ROW "skip"

/* All but the labels and loads. The caller frees the scale. */
static TextChart lay_out(const Report *report, const Schedule *schedule, Time until)
{
    const Shop *shop = report->shop;
    TextChart chart = {.report = report,
                       .schedule = schedule,
                       .glyphs = text_glyphs(report->charset),
                       .machine_columns = sizeof SKIP_ROW - 1};
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        const int name = display_width(stage->name, report->charset);
        chart.stage_columns = CLAMP(name, chart.stage_columns, report->width / 7);
        for (MachineIndex m = 0; stage_names_machines(stage) && m < stage->machine_count; m++) {
            const int machine = display_width(stage->machines[m].name, report->charset);
            chart.machine_columns = CLAMP(machine, chart.machine_columns, report->width / 8);
        }
    }
    const int cells =
        report->width - chart.stage_columns - chart.machine_columns - 3 - BUSY_COLUMNS;
    chart.scale = time_scale_of(report, schedule, (Period){timeline_origin(shop), until}, cells, 1);
    chart.finish = text_chart_cell(&chart, schedule->makespan);
    return chart;
}

static void begin_row(Text *out, const TextChart *chart, const char *stage, const char *machine)
{
    display_left(out, stage, chart->stage_columns, chart->report->charset);
    text_append_char(out, ' ');
    display_right(out, machine, chart->machine_columns, chart->report->charset);
    text_append_char(out, ' ');
}

/* A plain axis ends with the makespan; one with a clock leaves that to the heading. */
static void append_tick_texts(Text *out, const TextChart *chart, const AxisTicks *ticks)
{
    const Shop *shop = chart->report->shop;
    const bool clock = shop_has_clock(shop);
    const TimeText last = clock ? (TimeText){""} : time_text(chart->schedule->makespan);
    const int last_at =
        clock ? chart->finish + BUSY_COLUMNS : MAX(0, chart->finish + 1 - (int)strlen(last.text));
    Text texts = {0};
    for (int i = 0; i < ticks->count; i++) {
        const AxisTick *tick = &ticks->list[i];
        const int cell = text_chart_cell(chart, tick->moment);
        if (cell < chart->finish && cell + (int)strlen(tick->text) < last_at &&
            (texts.length == 0 || cell > (int)texts.length)) {
            text_repeat(&texts, " ", cell - (int)texts.length);
            text_append(&texts, tick->text);
        }
    }
    begin_row(out, chart, "", shop->unit && !clock ? shop->unit : "");
    text_printf(out, "%-*s%s", last_at, text_string(&texts), last.text);
    end_line(out);
    text_free(&texts);
}

static bool is_folded(const TextChart *chart, int cell)
{
    const Time middle = time_scale_moment(&chart->scale, cell + 0.5);
    return timeline_next_fold(chart->scale.timeline, middle).from <= middle;
}

static void append_axis(Text *out, const TextChart *chart)
{
    const TimeScale *scale = &chart->scale;
    const TextGlyphs *glyphs = chart->glyphs;
    const AxisTicks ticks = timeline_ticks(scale->timeline, chart->report->shop, scale->start,
                                           scale->span, (int)scale->length);
    append_tick_texts(out, chart, &ticks);
    begin_row(out, chart, "", "");
    for (int cell = 0, next = 0; cell < chart->finish; cell++) {
        const int first = next;
        while (next < ticks.count && text_chart_cell(chart, ticks.list[next].moment) <= cell)
            next++;
        text_append(out, cell == text_chart_now(chart) ? glyphs->now
                         : next > first                ? glyphs->tick
                         : is_folded(chart, cell)      ? glyphs->fold
                                                       : glyphs->rule);
    }
    text_printf(out, "%s busy\n", glyphs->corner);
    free(ticks.list);
}

static void append_marks(Text *out, const TextChart *chart, const char *name,
                         const ChartMarks *marks, const char *glyph)
{
    if (marks->count == 0)
        return;
    begin_row(out, chart, "", name);
    text_row_of_marks(out, chart, marks, glyph);
    text_append_char(out, '\n');
}

static void append_stage(Text *out, const TextChart *chart, StageIndex k)
{
    const Stage *stage = &chart->report->shop->stages[k];
    StageRows rows = stage_rows_of(chart->report->shop, chart->schedule, k);
    for (MachineIndex m = 0; m < rows.shown; m++) {
        Text machine = {0};
        caption_machine(&machine, stage, m);
        begin_row(out, chart, m == 0 ? stage->name : "", text_string(&machine));
        text_row_of_bars(out, chart, k, &rows.machines[m]);
        text_printf(out, " %3d%%\n", busy_percent(&chart->loads, k, m));
        text_free(&machine);
    }
    if (rows.spare > 0) {
        begin_row(out, chart, "", "");
        text_printf(out, "%d more, idle\n", rows.spare);
    }
    append_marks(out, chart, SKIP_ROW, &rows.skips, chart->glyphs->skip);
    stage_rows_free(&rows);
}

void text_chart(Text *out, const Report *report, const Schedule *schedule, Time until)
{
    TextChart chart = lay_out(report, schedule, until);
    chart.labels = labels_new(report->shop, report->charset);
    chart.loads = loads_of(report->shop, schedule);
    chart.mark_label = text_chart_fits_names(report, schedule) ? WIDEST_MARK_LABEL : 0;
    append_axis(out, &chart);
    for (StageIndex k = 0; k < report->shop->stage_count; k++)
        append_stage(out, &chart, k);
    ChartMarks missed = missed_due_dates(report->shop, schedule);
    append_marks(out, &chart, "late", &missed, chart.glyphs->due);
    chart_marks_free(&missed);
    labels_free(chart.labels);
    loads_free(&chart.loads);
    time_scale_free(&chart.scale);
}

static void append_sign(Text *out, Wrap *wrap, const char *glyph, const char *meaning)
{
    Text piece = {0};
    text_printf(&piece, "%s %s", glyph, meaning);
    wrap_piece(out, wrap->column > 0 ? "   " : "", text_string(&piece), wrap);
    text_free(&piece);
}

static void append_plant_signs(Text *out, const TextChart *chart)
{
    const Shop *shop = chart->report->shop;
    const TextGlyphs *glyphs = chart->glyphs;
    const Uses uses = shop_uses(shop);
    Wrap wrap = {.width = chart->report->width, .charset = chart->report->charset};
    if (uses & USES_SETUPS)
        append_sign(out, &wrap, glyphs->setup, "setup");
    if (uses & USES_CLOSED_TIME) {
        append_sign(out, &wrap, glyphs->closed, "closed");
        append_sign(out, &wrap, glyphs->pause, "paused");
    }
    if (chart->scale.timeline)
        append_sign(out, &wrap, glyphs->fold, "closed time folded away");
    if (uses & USES_FIXED)
        append_sign(out, &wrap, chart->report->colour ? "grey:" : glyphs->fixed.fill, "fixed");
    if (shop->now > 0) {
        Text now = {0};
        text_printf(&now, "now, %s",
                    moment_text(shop, shop->now, MOMENT_DATED, DAY_BEGINNING).text);
        append_sign(out, &wrap, glyphs->now, text_string(&now));
        text_free(&now);
    }
    if (chart->schedule->tardiness > 0) {
        append_sign(out, &wrap, glyphs->late, "a late job");
        append_sign(out, &wrap, glyphs->due, "when it was due");
    }
    text_append(out, wrap.column > 0 ? "\n" : "");
}

void text_chart_legend(Text *out, const Report *report, const Schedule *schedule)
{
    TextChart chart = lay_out(report, schedule, schedule->makespan);
    append_plant_signs(out, &chart);
    if (shop_skip_count(report->shop) > 0)
        prose_paragraph(out, report, 0, "%s is the moment that a job passes a stage that it skips.",
                        chart.glyphs->skip);
    time_scale_free(&chart.scale);
}

bool text_chart_fits_names(const Report *report, const Schedule *schedule)
{
    if (names_are_short(report->shop))
        return true;
    TextChart chart = lay_out(report, schedule, schedule->makespan);
    const double cells_a_time = chart.scale.length / (double)chart.scale.span;
    time_scale_free(&chart.scale);
    int bars = 0;
    int cramped = 0;
    for (JobIndex j = 0; j < report->shop->job_count; j++) {
        const int name = display_width(report->shop->jobs[j].name, report->charset);
        for (StageIndex k = 0; k < report->shop->stage_count; k++) {
            const Time time = shop_time(report->shop, j, k);
            bars += time > 0;
            cramped += time > 0 && (double)time * cells_a_time < name + 0.5;
        }
    }
    return cramped * 3 <= bars;
}
