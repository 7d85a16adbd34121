#include "format/report/svg_chart.h"

#include "format/report/caption.h"
#include "shop/uses.h"

#include <math.h>

enum {
    AXIS_HEIGHT = 42,
    BUSY_WIDTH = 46,
    WIDEST_STAGE_BESIDE = 130,
    STAGE_PADDING = 4,
    STAGE_LINE = 20,
    LEGEND_LINE = 20,
    SAMPLE_WIDTH = 26,
    SEAM = 10,
    PIXELS_A_LETTER = 7,
};
#define NOW_COLOUR "#0b4f8a"

static const SvgFont stage_font = {.size = 14, .bold = true};
static const SvgFont machine_font = {.colour = SVG_MUTED, .anchor = SVG_END};

/* The width of the stages' names beside their rows; 0 if they are so long that they go above. */
static double stage_column(const Shop *shop)
{
    double width = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        width = fmax(width, svg_text_width(shop->stages[k].name, stage_font));
    return width <= WIDEST_STAGE_BESIDE ? width : 0;
}

SvgChart svg_chart_of(const Report *report, const Schedule *schedule, double margin,
                      double row_height, double width)
{
    const Shop *shop = report->shop;
    double machines = svg_text_width("skips", machine_font);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        for (MachineIndex m = 0; stage_names_machines(stage) && m < stage->machine_count; m++)
            machines = fmax(machines, svg_text_width(stage->machines[m].name, machine_font));
    }
    return (SvgChart){.report = report,
                      .schedule = schedule,
                      .labels = labels_new(shop, CHARSET_UTF8),
                      .numbered = !names_are_short(shop),
                      .loads = loads_of(shop, schedule),
                      .margin = margin,
                      .left = ceil(margin + stage_column(shop) + fmin(machines, width / 4) + 26),
                      .row_height = row_height};
}

void svg_chart_free(SvgChart *chart)
{
    labels_free(chart->labels);
    loads_free(&chart->loads);
    time_scale_free(&chart->scale);
    text_free(&chart->bands);
    text_free(&chart->marks);
}

void svg_chart_show(SvgChart *chart, Period shown, double plot)
{
    time_scale_free(&chart->scale);
    chart->scale = time_scale_of(chart->report, chart->schedule, shown, plot, SEAM);
    chart->width = chart->left + plot + BUSY_WIDTH + chart->margin;
}

double svg_chart_plot_within(const SvgChart *chart, double width)
{
    return width - chart->left - BUSY_WIDTH - chart->margin;
}

static void draw_row_name(SvgChart *chart, const char *name, double height)
{
    SvgFont font = machine_font;
    font.room = chart->left - chart->margin - stage_column(chart->report->shop) - 20;
    svg_text(&chart->marks, chart->left - 12, chart->y + height / 2, name, font);
}

static void draw_machine(SvgChart *chart, StageIndex stage, MachineIndex machine,
                         const ChartRow *row)
{
    Text label = {0};
    caption_machine(&label, &chart->report->shop->stages[stage], machine);
    draw_row_name(chart, text_string(&label), chart->row_height);
    text_truncate(&label, 0);
    text_printf(&label, "%d%%", busy_percent(&chart->loads, stage, machine));
    svg_text(&chart->marks, chart->width - chart->margin, chart->y + chart->row_height / 2,
             text_string(&label), machine_font);
    text_free(&label);
    svg_row_of_bars(chart, stage, row);
}

static void draw_stage_name(SvgChart *chart, StageIndex stage)
{
    const bool above = stage_column(chart->report->shop) == 0;
    SvgFont font = stage_font;
    font.room = chart->width - 2 * chart->margin;
    svg_text(&chart->marks, chart->margin, chart->y + (above ? STAGE_LINE : chart->row_height) / 2,
             chart->report->shop->stages[stage].name, font);
    chart->y += above ? STAGE_LINE : 0;
}

static void draw_stage_end(SvgChart *chart, StageIndex stage, const StageRows *rows)
{
    if (rows->spare > 0) {
        Text note = {0};
        text_printf(&note, "%d more machines, idle", rows->spare);
        svg_text(&chart->marks, chart->left + 6, chart->y + SVG_MARK_HEIGHT / 2.0,
                 text_string(&note), (SvgFont){.size = 11});
        text_free(&note);
        chart->y += SVG_MARK_HEIGHT;
    }
    if (rows->skips.count > 0 && !chart->without_skips) {
        draw_row_name(chart, "skips", SVG_MARK_HEIGHT);
        svg_row_of_marks(chart, stage, &rows->skips);
    }
}

/* Stops among the machines only once it is past `bottom`. */
static void draw_stage(SvgChart *chart, ChartCursor *cursor, double bottom)
{
    const StageIndex stage = cursor->stage;
    const double top = chart->y;
    chart->y += STAGE_PADDING;
    draw_stage_name(chart, stage);
    StageRows rows = stage_rows_of(chart->report->shop, chart->schedule, stage);
    do {
        draw_machine(chart, stage, cursor->machine, &rows.machines[cursor->machine]);
    } while (++cursor->machine < rows.shown && chart->y + chart->row_height < bottom);
    if (cursor->machine == rows.shown) {
        draw_stage_end(chart, stage, &rows);
        *cursor = (ChartCursor){stage + 1, 0};
    }
    stage_rows_free(&rows);
    chart->y += STAGE_PADDING;
    if (stage % 2 == 0)
        svg_rect(&chart->bands, chart->margin - 8, top, chart->width - 2 * chart->margin + 16,
                 chart->y - top, (SvgPaint){.fill = SVG_BAND, .rounding = 6});
}

static void draw_late_jobs(SvgChart *chart, ChartCursor *cursor)
{
    ChartMarks missed = missed_due_dates(chart->report->shop, chart->schedule);
    chart->y += STAGE_PADDING;
    draw_row_name(chart, "late", SVG_MARK_HEIGHT);
    svg_row_of_marks(chart, NONE, &missed);
    chart_marks_free(&missed);
    cursor->stage++;
}

/* AxisTicks above and below the rows, which reach from `top` to chart->y. */
static void draw_time_axis(SvgChart *chart, double top)
{
    const Shop *shop = chart->report->shop;
    const TimeScale *scale = &chart->scale;
    const bool clock = shop_has_clock(shop);
    const AxisTicks ticks =
        timeline_ticks(scale->timeline, shop, scale->start, scale->span,
                       (int)(scale->length / PIXELS_A_LETTER / (clock ? 1 : 1.5)));
    for (int i = 0; i < ticks.count; i++) {
        const AxisTick *tick = &ticks.list[i];
        const double x = svg_chart_x(chart, tick->moment);
        const SvgFont font = {.size = 11,
                              .colour = tick->major ? SVG_INK : SVG_MUTED,
                              .anchor = clock ? SVG_START : SVG_MIDDLE,
                              .bold = tick->major};
        svg_line(&chart->bands, x, top - 4, x, chart->y + 4,
                 (SvgPaint){.stroke = tick->major ? "#9aa5b1" : SVG_GRID});
        if (clock && x + svg_text_width(tick->text, font) > chart->left + scale->length + 12)
            continue;
        svg_text(&chart->bands, x, top - 12, tick->text, font);
        svg_text(&chart->bands, x, chart->y + 13, tick->text, font);
    }
    free(ticks.list);
    if (shop->unit && !clock)
        svg_text(&chart->bands, chart->left - 14, top - 12, shop->unit,
                 (SvgFont){.colour = SVG_MUTED, .anchor = SVG_END, .room = chart->left - 20});
    svg_text(&chart->bands, chart->width - chart->margin, top - 12, "busy", machine_font);
}

static void draw_finish(SvgChart *chart, double top, Text *label)
{
    const Shop *shop = chart->report->shop;
    const Time makespan = chart->schedule->makespan;
    const double x = svg_chart_x(chart, makespan);
    const char *colour = shop_uses(shop) & USES_DUE_DATES ? SVG_INK : SVG_ALERT;
    svg_line(&chart->bands, x, top - 4, x, chart->y + 4,
             (SvgPaint){.stroke = colour, .stroke_width = 1.5});
    text_append(label, shop_has_clock(shop) ? "ends " : "makespan ");
    caption_moment(label, shop, makespan);
    svg_text(
        &chart->marks, x, top - 29, text_string(label),
        (SvgFont){.colour = colour, .anchor = SVG_END, .bold = true, .room = chart->scale.length});
}

/* Its label keeps left of `limit`. */
static void draw_now_line(SvgChart *chart, double top, double limit)
{
    const Shop *shop = chart->report->shop;
    const SvgFont font = {.colour = NOW_COLOUR, .bold = true};
    const double x = svg_chart_x(chart, shop->now);
    svg_line(&chart->bands, x, top - 4, x, chart->y + 4,
             (SvgPaint){.stroke = NOW_COLOUR, .stroke_width = 2, .dashes = "5 3"});
    Text label = {0};
    text_printf(&label, "now %s", moment_text(shop, shop->now, MOMENT_WEEKDAY, DAY_BEGINNING).text);
    svg_text(&chart->marks, fmin(x - 12, limit - svg_text_width(text_string(&label), font)),
             top - 29, text_string(&label), font);
    text_free(&label);
}

static void draw_moments(SvgChart *chart, double top)
{
    const Period shown = chart->scale.shown;
    const Time now = chart->report->shop->now;
    Text finish = {0};
    if (chart->schedule->makespan <= shown.to)
        draw_finish(chart, top, &finish);
    if (now > 0 && now >= shown.from && now <= shown.to)
        draw_now_line(chart, top,
                      chart->left + chart->scale.length - 12 -
                          svg_text_width(text_string(&finish), (SvgFont){.bold = true}));
    text_free(&finish);
}

bool svg_chart_draw(SvgChart *chart, ChartCursor *cursor, double bottom)
{
    const int stages = chart->report->shop->stage_count;
    const int parts = stages + (chart->schedule->tardiness > 0);
    const double top = chart->y += AXIS_HEIGHT;
    while (cursor->stage < parts && chart->y < bottom) {
        const SvgChart before = *chart;
        const ChartCursor from = *cursor;
        if (cursor->stage < stages)
            draw_stage(chart, cursor, bottom);
        else
            draw_late_jobs(chart, cursor);
        if (before.y > top && (chart->y > bottom || cursor->machine > 0)) {
            text_truncate(&chart->bands, before.bands.length);
            text_truncate(&chart->marks, before.marks.length);
            chart->y = before.y;
            *cursor = from;
            break;
        }
        if (cursor->machine > 0)
            break;
    }
    draw_time_axis(chart, top);
    draw_moments(chart, top);
    chart->y += 26;
    return cursor->stage < parts;
}

/* Writes what a sign means, and returns where its sample goes. */
static double add_sign(SvgChart *chart, double *x, const char *meaning)
{
    const SvgFont font = {.size = 11, .colour = SVG_MUTED};
    const double width = SAMPLE_WIDTH + 6 + svg_text_width(meaning, font);
    if (*x > chart->margin && *x + width > chart->width - chart->margin) {
        *x = chart->margin;
        chart->y += LEGEND_LINE;
    }
    svg_text(&chart->marks, *x + SAMPLE_WIDTH + 6, chart->y, meaning, font);
    const double at = *x;
    *x += width + 14;
    return at;
}

static void add_bar_sign(SvgChart *chart, double *x, const char *meaning, SvgPaint paint)
{
    const double at = add_sign(chart, x, meaning);
    svg_rect(&chart->marks, at, chart->y - 7, SAMPLE_WIDTH, 14, paint);
}

static void add_closed_signs(SvgChart *chart, double *x, const Colour *colour)
{
    const SvgPaint bar = svg_bar_paint(colour, false, false);
    add_bar_sign(chart, x, chart->scale.timeline ? "closed; folded where all are" : "closed",
                 (SvgPaint){.fill = SVG_CLOSED, .opacity = 0.7});
    const double at = add_sign(chart, x, "paused");
    svg_pause(&chart->marks, at, chart->y, SAMPLE_WIDTH, colour->rgb);
    svg_rect(&chart->marks, at, chart->y - 7, 8, 14, bar);
    svg_rect(&chart->marks, at + SAMPLE_WIDTH - 8, chart->y - 7, 8, 14, bar);
}

void svg_chart_draw_legend(SvgChart *chart)
{
    const Shop *shop = chart->report->shop;
    const Uses uses = shop_uses(shop);
    const Colour *colour = palette_colour(3);
    double x = chart->margin;
    chart->y += LEGEND_LINE / 2.0;
    if (uses & USES_SETUPS) {
        const double at = add_sign(chart, &x, "setup");
        svg_setup(&chart->marks, at, chart->y, SAMPLE_WIDTH, NULL);
    }
    if (uses & USES_CLOSED_TIME)
        add_closed_signs(chart, &x, colour);
    if (uses & USES_FIXED)
        add_bar_sign(chart, &x, "fixed", svg_bar_paint(colour, true, false));
    if (chart->schedule->tardiness > 0) {
        add_bar_sign(chart, &x, "late job", svg_bar_paint(colour, false, true));
        const double at = add_sign(chart, &x, "from due to done");
        svg_line(&chart->marks, at + 5, chart->y, at + SAMPLE_WIDTH, chart->y,
                 (SvgPaint){.stroke = SVG_ALERT, .stroke_width = 2});
        svg_due_mark(&chart->marks, at + 5, chart->y, NULL);
    }
    if (shop_skip_count(shop) > 0 && !chart->without_skips) {
        const double at =
            add_sign(chart, &x, "a job passes a stage that it skips (white: several)");
        svg_skip_mark(&chart->marks, at + SAMPLE_WIDTH - 7, chart->y, SVG_PAPER, NULL);
    }
    chart->y += LEGEND_LINE / 2.0;
}

void svg_chart_flush(Text *out, SvgChart *chart)
{
    text_append(out, text_string(&chart->bands));
    text_append(out, text_string(&chart->marks));
    text_truncate(&chart->bands, 0);
    text_truncate(&chart->marks, 0);
}
