/* The chart of the HTML hand-out, cut into pages of A4 on its side: across by time, so that a usual
 * bar has room for its label, and down by stages. */
#include "format/report/caption.h"
#include "format/report/svg_chart.h"
#include "format/report/html_page.h"

#include <math.h>

/* In pixels of 1/96 inch, within the margins and under a heading. */
enum { PAGE_WIDTH = 1032, PAGE_BOTTOM = 590, MARGIN = 8, ROW_HEIGHT = 26 };
enum { USUAL_BAR = 22, MOST_PAGES_ACROSS = 24 };

/* Two operations in three take at least this long; 0 if there are none. */
static Time usual_time(const Shop *shop)
{
    Time *times = NEW(Time, (size_t)shop->job_count * (size_t)shop->stage_count);
    size_t count = 0;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            if (shop_time(shop, j, k) > 0)
                times[count++] = shop_time(shop, j, k);
        }
    }
    qsort(times, count, sizeof *times, earlier_first);
    const Time usual = count > 0 ? times[count / 3] : 0;
    free(times);
    return usual;
}

static int pages_across(const Shop *shop, const TimeScale *whole)
{
    const Time usual = usual_time(shop);
    const double needed = usual > 0 ? (double)whole->span / (double)usual * USUAL_BAR : 0;
    return (int)CLAMP(ceil(needed / whole->length - 0.2), 1, MOST_PAGES_ACROSS);
}

/* Where page `page` of `count` ends: at the nearest round moment, best of all a new day. */
static Time page_end(const Shop *shop, const TimeScale *whole, int page, int count)
{
    if (page + 1 == count)
        return whole->shown.to;
    const double length = whole->length / count;
    const double place = length * (page + 1);
    const AxisTicks ticks =
        timeline_ticks(whole->timeline, shop, whole->start, whole->span, 100 * count);
    Time end = time_scale_moment(whole, place);
    double least = length / 8;
    for (int i = 0; i < ticks.count; i++) {
        const double off = fabs(time_scale_place(whole, ticks.list[i].moment) - place);
        const double cost = ticks.list[i].major && off < length / 4 ? off - length : off;
        if (cost < least) {
            least = cost;
            end = ticks.list[i].moment;
        }
    }
    free(ticks.list);
    return end;
}

static void append_heading(Text *out, const SvgChart *chart, ChartCursor from, ChartCursor to)
{
    const Shop *shop = chart->report->shop;
    const Period shown = chart->scale.shown;
    const StageIndex last = MIN(to.stage - (to.machine == 0), shop->stage_count - 1);
    Text words = {0};
    text_printf(&words, "%s to ", moment_text(shop, shown.from, MOMENT_DATED, DAY_BEGINNING).text);
    caption_moment(&words, shop, MIN(shown.to, chart->schedule->makespan));
    if (from.stage <= last && (from.stage > 0 || last < shop->stage_count - 1)) {
        text_printf(&words, " · %s", shop->stages[from.stage].name);
        if (last > from.stage)
            text_printf(&words, " to %s", shop->stages[last].name);
    }
    html_heading(out, chart->report, "Chart", text_string(&words));
    text_free(&words);
}

static void append_pages_down(Text *out, SvgChart *chart, bool first)
{
    ChartCursor cursor = {0, 0};
    for (bool more = true; more; first = false) {
        const ChartCursor from = cursor;
        chart->y = 0;
        more = svg_chart_draw(chart, &cursor, PAGE_BOTTOM);
        svg_chart_draw_legend(chart);
        text_printf(out, "<section class=\"chart\"%s>\n", first ? " id=\"chart\"" : "");
        append_heading(out, chart, from, cursor);
        svg_begin_within(out, chart->width, chart->y, "Gantt chart");
        svg_chart_flush(out, chart);
        svg_end(out);
        text_append(out, "</section>\n");
    }
}

/* Whether every row fits one page, at each of the times. */
static bool fits_down(SvgChart *chart, const Time *cuts, int count, double plot)
{
    bool fits = true;
    for (int page = 0; fits && page < count; page++) {
        Text unwanted = {0};
        svg_chart_show(chart, (Period){cuts[page], cuts[page + 1]}, plot);
        chart->y = 0;
        fits = !svg_chart_draw(chart, &(ChartCursor){0, 0}, PAGE_BOTTOM);
        svg_chart_flush(&unwanted, chart);
        text_free(&unwanted);
    }
    return fits;
}

/* Rows get lower, and then the skips give way, to keep all the stages on one page. */
static void choose_rows(SvgChart *chart, const Time *cuts, int count, double plot)
{
    static const int heights[] = {48, 40, 35, 30, ROW_HEIGHT};
    for (int i = 0; i < 2 * COUNT_OF(heights); i++) {
        chart->row_height = heights[i % COUNT_OF(heights)];
        chart->without_skips = i >= COUNT_OF(heights);
        if (fits_down(chart, cuts, count, plot))
            return;
    }
}

void html_chart_pages(Text *out, const Report *report, const Schedule *schedule)
{
    const Shop *shop = report->shop;
    SvgChart chart = svg_chart_of(report, schedule, MARGIN, ROW_HEIGHT, PAGE_WIDTH);
    const double plot = svg_chart_plot_within(&chart, PAGE_WIDTH);
    TimeScale whole = time_scale_of(report, schedule,
                                    (Period){timeline_origin(shop), schedule->makespan}, plot, 0);
    const int count = pages_across(shop, &whole);
    Time cuts[MOST_PAGES_ACROSS + 1] = {whole.shown.from};
    for (int page = 0; page < count; page++)
        cuts[page + 1] = page_end(shop, &whole, page, count);
    choose_rows(&chart, cuts, count, plot);
    for (int page = 0; page < count; page++) {
        svg_chart_show(&chart, (Period){cuts[page], cuts[page + 1]}, plot);
        append_pages_down(out, &chart, page == 0);
    }
    time_scale_free(&whole);
    svg_chart_free(&chart);
}
