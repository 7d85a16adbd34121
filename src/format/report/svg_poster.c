/* The whole chart as one SVG document, under its heading and over a key to the jobs. */
#include "format/report/caption.h"
#include "format/report/svg_chart.h"
#include "format/report/writers.h"
#include "shop/uses.h"

#include <math.h>

enum {
    MARGIN = 28,
    ROW_HEIGHT = 28,
    KEY_HEIGHT = 20,
    KEY_CHIP = 36,
    WIDEST_KEY_ENTRY = 880,
    NARROWEST_PLOT = 900,
    WIDEST_PLOT = 4800,
    PLOT_PER_BAR = 30,
};

static double plot_length(const Shop *shop)
{
    int crowd = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const int bars = shop_stage_visitors(shop, k) / shop->stages[k].machine_count;
        crowd = MAX(crowd, bars);
    }
    const int plot = MAX(crowd * PLOT_PER_BAR + NARROWEST_PLOT / 2, NARROWEST_PLOT);
    /* Closed time takes room from the bars. */
    return fmin(shop_uses(shop) & USES_CLOSED_TIME ? plot * 1.5 : plot, WIDEST_PLOT);
}

static void draw_heading(SvgChart *chart)
{
    const Report *report = chart->report;
    const SvgFont font = {.size = 13, .colour = SVG_MUTED, .room = chart->width - 2 * MARGIN};
    svg_text(&chart->marks, MARGIN, 34, caption_title(report),
             (SvgFont){.size = 22, .bold = true, .room = font.room});
    Text line = {0};
    caption_result(&line, report, chart->schedule);
    text_append(&line, " · ");
    caption_size(&line, report->shop);
    svg_text(&chart->marks, MARGIN, 61, text_string(&line), font);
    chart->y = 74;
    text_truncate(&line, 0);
    if (caption_planned_for_makespan(&line, report->shop, chart->schedule)) {
        svg_text(&chart->marks, MARGIN, 80, text_string(&line), font);
        chart->y += 19;
    }
    text_free(&line);
}

/* `count` entries down one column after another, each with room for a name that is `widest`. */
typedef struct {
    double top, entry;
    int columns, rows;
} KeyLayout;

static KeyLayout begin_key(SvgChart *chart, int count, double widest)
{
    KeyLayout key = {.top = chart->y + KEY_HEIGHT, .entry = fmin(widest, WIDEST_KEY_ENTRY)};
    key.columns = MAX(1, (int)((chart->width - 2 * MARGIN) / (key.entry + KEY_CHIP + 22)));
    key.rows = MAX(1, (count + key.columns - 1) / key.columns);
    chart->y += key.rows * KEY_HEIGHT + 8;
    return key;
}

static void draw_key_entry(SvgChart *chart, const KeyLayout *key, int index, const char *number,
                           const char *name, const Colour *colour)
{
    const int column = index / key->rows;
    const double x = MARGIN + column * (chart->width - 2 * MARGIN) / key->columns;
    const double y = key->top + index % key->rows * KEY_HEIGHT;
    if (colour)
        svg_rect(&chart->marks, x, y - 8, KEY_CHIP, 16, svg_bar_paint(colour, false, false));
    svg_text(&chart->marks, x + KEY_CHIP / 2.0, y, number,
             svg_bar_font(colour ? colour : palette_colour(0), !colour));
    svg_text(&chart->marks, x + KEY_CHIP + 7, y, name, (SvgFont){.room = key->entry + 1});
}

/* Every job's colour, number and name. */
static void draw_key(SvgChart *chart)
{
    const Shop *shop = chart->report->shop;
    double widest = 0;
    for (JobIndex j = 0; j < shop->job_count; j++)
        widest = fmax(widest, svg_text_width(shop->jobs[j].name, (SvgFont){0}));
    const KeyLayout key = begin_key(chart, shop->job_count, widest);
    for (JobIndex j = 0; j < shop->job_count; j++)
        draw_key_entry(chart, &key, j, label_number(chart->labels, j).text, shop->jobs[j].name,
                       palette_colour(palette_index_of(&shop->jobs[j])));
}

static void draw_left_out(SvgChart *chart)
{
    const Shop *shop = chart->report->shop;
    chart->y += KEY_HEIGHT;
    svg_text(&chart->marks, MARGIN, chart->y, "Left out of the schedule", (SvgFont){.bold = true});
    double widest = 0;
    for (int i = 0; i < shop->left_out_count; i++)
        widest = fmax(widest, svg_text_width(shop->left_out[i].name, (SvgFont){0}));
    const KeyLayout key = begin_key(chart, shop->left_out_count, widest);
    for (int i = 0; i < shop->left_out_count; i++)
        draw_key_entry(chart, &key, i, time_text((shop->left_out[i].place + 1) * TIME_UNIT).text,
                       shop->left_out[i].name, NULL);
}

void write_svg_chart(Text *out, const Report *report, const Schedule *schedule)
{
    const double plot = plot_length(report->shop);
    SvgChart chart = svg_chart_of(report, schedule, MARGIN, ROW_HEIGHT, 2 * plot);
    svg_chart_show(&chart, (Period){timeline_origin(report->shop), schedule->makespan}, plot);
    draw_heading(&chart);
    svg_chart_draw(&chart, &(ChartCursor){0, 0}, INFINITY);
    chart.y += 8;
    svg_chart_draw_legend(&chart);
    if (chart.numbered || chart.numbers_shown)
        draw_key(&chart);
    if (report->shop->left_out_count > 0)
        draw_left_out(&chart);

    svg_begin(out, chart.width, chart.y + MARGIN / 2.0, caption_title(report));
    svg_chart_flush(out, &chart);
    svg_end(out);
    svg_chart_free(&chart);
}
