#include "format/report/caption.h"
#include "format/report/stage_rows.h"
#include "format/report/palette.h"
#include "format/report/svg.h"
#include "format/chart/ticks.h"
#include "format/report/writers.h"

#include <math.h>

enum {
    MARGIN = 28,
    HEAD_HEIGHT = 116,
    WIDEST_NAME = 170,
    BUSY_WIDTH = 52,
    ROW_HEIGHT = 28,
    SKIP_HEIGHT = 17,
    MOST_SKIP_ROWS = 3,
    STAGE_PADDING = 5,
    KEY_HEIGHT = 20,
    WIDEST_KEY_ENTRY = 880,
    LEAST_CUT_NAME = 44,
    NARROWEST_PLOT = 900,
    WIDEST_PLOT = 4800,
    PLOT_PER_BAR = 30,
    PLOT_PER_TICK = 80,
};
#define MAKESPAN_COLOUR "#b3261e"

static const SvgFont stage_font = {.size = 14, .bold = true, .room = WIDEST_NAME};
static const SvgFont machine_font = {.colour = SVG_MUTED, .anchor = SVG_END, .room = WIDEST_NAME};
static const SvgFont small_font = {.size = 11};

/* The chart is drawn from the top down, in layers, since its height is not known beforehand. */
typedef struct {
    const Shop *shop;
    const Schedule *schedule;
    int *places; /* NULL if jobs go by name alone */
    double left, plot, width;
    double y;
    Text bands, marks;
} SvgChart;

static double x_of(const SvgChart *chart, Time time)
{
    return chart->left + chart->plot * (double)time / (double)MAX(chart->schedule->makespan, 1);
}

static const Colour *colour_of(const SvgChart *chart, JobIndex job)
{
    return palette_colour(palette_index_of(&chart->shop->jobs[job]));
}

static SvgFont label_font(const Colour *ground)
{
    return (SvgFont){.size = 11,
                     .colour = ground->dark ? SVG_PAPER : "#000000",
                     .anchor = SVG_MIDDLE,
                     .bold = true};
}

static SvgChart lay_out(const Shop *shop, const Schedule *schedule)
{
    double stages = 0;
    double machines = svg_text_width("skips", machine_font);
    int crowd = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        stages = fmax(stages, svg_text_width(stage->name, stage_font));
        for (MachineIndex m = 0; stage_names_machines(stage) && m < stage->machine_count; m++)
            machines = fmax(machines, svg_text_width(stage->machines[m].name, machine_font));
        const int bars = shop_stage_visitors(shop, k) / stage->machine_count;
        crowd = MAX(crowd, bars);
    }
    SvgChart chart = {.shop = shop, .schedule = schedule, .y = HEAD_HEIGHT};
    chart.places = names_are_short(shop) ? NULL : sequence_places(schedule);
    chart.left = ceil(MARGIN + fmin(stages, WIDEST_NAME) + fmin(machines, WIDEST_NAME) + 34);
    chart.plot = CLAMP(crowd * PLOT_PER_BAR + NARROWEST_PLOT / 2, NARROWEST_PLOT, WIDEST_PLOT);
    chart.width = chart.left + chart.plot + BUSY_WIDTH + MARGIN;
    return chart;
}

/* The job's number and as much of its name as fits; nothing if even the number does not. */
static void draw_bar_label(SvgChart *chart, JobIndex job, double x, double width)
{
    const double y = chart->y + ROW_HEIGHT / 2.0;
    SvgFont font = label_font(colour_of(chart, job));
    Text label = {0};
    label_jobs(&label, chart->shop, chart->places, &job, 1);
    const double used = svg_text_width(text_string(&label), font);
    const bool named = chart->places && width - used - 12 >= LEAST_CUT_NAME;
    font.anchor = named ? SVG_START : SVG_MIDDLE;
    if (used <= width)
        svg_text(&chart->marks, x + (named ? 5 : width / 2), y, text_string(&label), font);
    if (named)
        svg_text(&chart->marks, x + used + 9, y, chart->shop->jobs[job].name,
                 (SvgFont){.size = 11, .colour = font.colour, .room = width - used - 11});
    text_free(&label);
}

static void draw_bar(SvgChart *chart, JobIndex job, StageIndex stage)
{
    const Operation *operation = schedule_at(chart->schedule, job, stage);
    const double x = x_of(chart, operation->start);
    const double full = x_of(chart, operation->end) - x;
    const double width = fmax(full - fmin(1, full / 4), 0.5); /* leaves an edge between bars */
    Text tip = {0};
    text_printf(&tip, "%s: %s, %s to ", chart->shop->jobs[job].name,
                chart->shop->stages[stage].name, time_text(operation->start).text);
    caption_time(&tip, chart->shop, operation->end);
    svg_rect(
        &chart->marks, x, chart->y + 3, width, ROW_HEIGHT - 6,
        (SvgPaint){.fill = colour_of(chart, job)->rgb, .rounding = 3, .tip = text_string(&tip)});
    text_free(&tip);
    draw_bar_label(chart, job, x, width);
}

static void draw_machine(SvgChart *chart, StageIndex stage, MachineIndex machine,
                         const ChartRow *row)
{
    const double y = chart->y + ROW_HEIGHT / 2.0;
    Text label = {0};
    caption_machine(&label, &chart->shop->stages[stage], machine);
    svg_text(&chart->marks, chart->left - 12, y, text_string(&label), machine_font);
    text_truncate(&label, 0);
    text_printf(&label, "%d%%", row_busy_percent(row, chart->schedule->makespan));
    svg_text(&chart->marks, chart->width - MARGIN, y, text_string(&label), machine_font);
    text_free(&label);
    for (int i = 0; i < row->count; i++)
        draw_bar(chart, row->jobs[i], stage);
    chart->y += ROW_HEIGHT;
}

static void draw_diamond(Text *out, double x, double y, const char *fill, const char *tip)
{
    const SvgPoint corners[] = {{x - 6, y}, {x, y - 6}, {x + 6, y}, {x, y + 6}};
    svg_polygon(out, corners, COUNT_OF(corners),
                (SvgPaint){.fill = fill, .stroke = SVG_INK, .tip = tip});
}

/* One mark for the jobs from `first` on that pass at the same moment. Returns the next job. */
static int gather_skips(const SvgChart *chart, StageIndex stage, const ChartRow *skips, int first,
                        Text *label, Text *tip)
{
    const Time at = schedule_at(chart->schedule, skips->jobs[first], stage)->start;
    int i = first;
    for (; i < skips->count && schedule_at(chart->schedule, skips->jobs[i], stage)->start == at;
         i++) {
        text_printf(tip, "%s%s", i > first ? ", " : "", chart->shop->jobs[skips->jobs[i]].name);
    }
    label_jobs(label, chart->shop, chart->places, skips->jobs + first, i - first);
    text_printf(tip, " skip%s %s at ", i - first == 1 ? "s" : "", chart->shop->stages[stage].name);
    caption_time(tip, chart->shop, at);
    return i;
}

/* Each mark takes the first row with room for its label, or else goes unlabelled in the last. */
static void draw_skips(SvgChart *chart, StageIndex stage, const ChartRow *skips)
{
    double taken_until[MOST_SKIP_ROWS] = {0};
    int rows = 1;
    svg_text(&chart->marks, chart->left - 12, chart->y + SKIP_HEIGHT / 2.0, "skips", machine_font);
    for (int first = 0, next = 0; first < skips->count; first = next) {
        Text label = {0};
        Text tip = {0};
        next = gather_skips(chart, stage, skips, first, &label, &tip);
        const double x =
            x_of(chart, schedule_at(chart->schedule, skips->jobs[first], stage)->start);
        int row = 0;
        while (row < MOST_SKIP_ROWS && x - 7 < taken_until[row])
            row++;
        rows = MAX(rows, row + 1);
        const double y = chart->y + (row + 0.5) * SKIP_HEIGHT;
        draw_diamond(&chart->marks, x, y,
                     next - first == 1 ? colour_of(chart, skips->jobs[first])->rgb : SVG_PAPER,
                     text_string(&tip));
        if (row < MOST_SKIP_ROWS) {
            const SvgFont font = {.size = small_font.size, .room = chart->width - x - MARGIN};
            svg_text(&chart->marks, x + 9, y, text_string(&label), font);
            taken_until[row] = x + 10 + svg_text_width(text_string(&label), font);
        }
        text_free(&label);
        text_free(&tip);
    }
    chart->y += rows * SKIP_HEIGHT;
}

static void draw_stage(SvgChart *chart, StageIndex stage)
{
    const double top = chart->y;
    chart->y += STAGE_PADDING;
    svg_text(&chart->marks, MARGIN, chart->y + ROW_HEIGHT / 2.0, chart->shop->stages[stage].name,
             stage_font);
    StageRows rows = stage_rows_of(chart->shop, chart->schedule, stage);
    for (MachineIndex m = 0; m < rows.shown; m++)
        draw_machine(chart, stage, m, &rows.machines[m]);
    if (rows.spare > 0) {
        Text note = {0};
        text_printf(&note, "%d more machines, idle", rows.spare);
        svg_text(&chart->marks, chart->left + 6, chart->y + SKIP_HEIGHT / 2.0, text_string(&note),
                 small_font);
        text_free(&note);
        chart->y += SKIP_HEIGHT;
    }
    if (rows.skips.count > 0)
        draw_skips(chart, stage, &rows.skips);
    stage_rows_free(&rows);
    chart->y += STAGE_PADDING;
    if (stage % 2 == 0)
        svg_rect(&chart->bands, MARGIN - 10, top, chart->width - 2 * MARGIN + 20, chart->y - top,
                 (SvgPaint){.fill = SVG_BAND, .rounding = 6});
}

/* Ticks above and below the stages, which end at chart->y. */
static void draw_axis(SvgChart *chart)
{
    const SvgFont font = {.size = 11, .colour = SVG_MUTED, .anchor = SVG_MIDDLE};
    const Time makespan = chart->schedule->makespan;
    const double spacing = fmax(PLOT_PER_TICK, svg_text_width(time_text(makespan).text, font) + 20);
    const Time step =
        tick_step(makespan, (int)(chart->plot / spacing * 1.5), tick_grain(chart->shop));
    for (Time tick = 0; tick <= makespan; tick += step) {
        const double x = x_of(chart, tick);
        svg_line(&chart->bands, x, HEAD_HEIGHT - 4, x, chart->y + 4,
                 (SvgPaint){.stroke = SVG_GRID});
        svg_text(&chart->bands, x, HEAD_HEIGHT - 13, time_text(tick).text, font);
        svg_text(&chart->bands, x, chart->y + 14, time_text(tick).text, font);
    }
    if (chart->shop->unit)
        svg_text(&chart->bands, chart->left - 12, HEAD_HEIGHT - 13, chart->shop->unit,
                 (SvgFont){.colour = SVG_MUTED, .anchor = SVG_END, .room = chart->left - MARGIN});
    svg_text(&chart->bands, chart->width - MARGIN, HEAD_HEIGHT - 13, "busy", machine_font);
}

static void draw_finish(SvgChart *chart)
{
    const double x = x_of(chart, chart->schedule->makespan);
    const SvgPaint paint = {.stroke = MAKESPAN_COLOUR, .stroke_width = 1.5};
    svg_line(&chart->bands, x, HEAD_HEIGHT - 4, x, chart->y + 4, paint);
    Text label = {0};
    text_append(&label, "makespan ");
    caption_time(&label, chart->shop, chart->schedule->makespan);
    svg_text(
        &chart->marks, x, HEAD_HEIGHT - 30, text_string(&label),
        (SvgFont){.colour = MAKESPAN_COLOUR, .anchor = SVG_END, .bold = true, .room = chart->plot});
    text_free(&label);
}

/* Every job's colour, number and name, down one column after another. */
static void draw_key(SvgChart *chart)
{
    const Schedule *schedule = chart->schedule;
    double entry = 0;
    for (JobIndex j = 0; j < chart->shop->job_count; j++)
        entry = fmax(entry, svg_text_width(chart->shop->jobs[j].name, (SvgFont){0}));
    entry = fmin(entry, WIDEST_KEY_ENTRY);
    const int columns = MAX(1, (int)((chart->width - 2 * MARGIN) / (entry + 52)));
    const int rows = MAX(1, (schedule->length + columns - 1) / columns);
    for (Position p = 0; p < schedule->length; p++) {
        const JobIndex job = schedule->sequence[p];
        const int column = p / rows;
        const double x = MARGIN + column * (chart->width - 2 * MARGIN) / columns;
        const double y = chart->y + p % rows * KEY_HEIGHT;
        const Colour *colour = colour_of(chart, job);
        Text number = {0};
        label_jobs(&number, chart->shop, chart->places, &job, 1);
        svg_rect(&chart->marks, x, y - 8, 30, 16, (SvgPaint){.fill = colour->rgb, .rounding = 3});
        svg_text(&chart->marks, x + 15, y, text_string(&number), label_font(colour));
        svg_text(&chart->marks, x + 37, y, chart->shop->jobs[job].name,
                 (SvgFont){.room = entry + 1});
        text_free(&number);
    }
    chart->y += rows * KEY_HEIGHT;
}

static void draw_footer(SvgChart *chart)
{
    chart->y += 44;
    if (shop_skip_count(chart->shop) > 0) {
        draw_diamond(&chart->marks, MARGIN + 6, chart->y, SVG_PAPER, NULL);
        svg_text(&chart->marks, MARGIN + 19, chart->y,
                 "the moment that a job passes a stage that it skips (white: several jobs at once)",
                 (SvgFont){.colour = SVG_MUTED});
        chart->y += KEY_HEIGHT + 8;
    }
    if (chart->places)
        draw_key(chart);
}

static void draw_heading(SvgChart *chart, const Report *report)
{
    const double room = chart->width - 2 * MARGIN;
    svg_text(&chart->marks, MARGIN, 34, caption_title(report),
             (SvgFont){.size = 22, .bold = true, .room = room});
    Text line = {0};
    caption_result(&line, report, chart->schedule);
    text_append(&line, " · ");
    caption_size(&line, report->shop);
    svg_text(&chart->marks, MARGIN, 61, text_string(&line),
             (SvgFont){.size = 13, .colour = SVG_MUTED, .room = room});
    text_free(&line);
}

void write_svg_chart(Text *out, const Report *report, const Schedule *schedule)
{
    SvgChart chart = lay_out(report->shop, schedule);
    draw_heading(&chart, report);
    for (StageIndex k = 0; k < report->shop->stage_count; k++)
        draw_stage(&chart, k);
    draw_axis(&chart);
    draw_finish(&chart);
    draw_footer(&chart);

    svg_begin(out, chart.width, chart.y, caption_title(report));
    text_append(out, text_string(&chart.bands));
    text_append(out, text_string(&chart.marks));
    svg_end(out);
    text_free(&chart.bands);
    text_free(&chart.marks);
    free(chart.places);
}
