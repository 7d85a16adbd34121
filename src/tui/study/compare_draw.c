/* The compare view's screen: the standings and, where there is room, the chosen one's chart. */
#include "format/report/caption.h"
#include "solve/decode.h"
#include "study/standings.h"
#include "tui/widget/header.h"
#include "tui/study/compare.h"
#include "tui/study/titled_chart.h"

#include <string.h>

enum { MARK_WIDTH = 2, NAME_WIDTH = 18, REMARK_WIDTH = 9 };
enum { LIST_WIDTH = 78, LEAST_PREVIEW_WIDTH = 60, LEAST_PREVIEW_HEIGHT = 14, METER_WIDTH = 16 };

/* Of each column of figures; 0 for one that does not apply. */
typedef struct {
    int of[METRIC_COUNT];
} MetricWidths;

static MetricWidths metric_widths(const Standings *standings)
{
    MetricWidths widths = {{[METRIC_TARDINESS] = 11,
                            [METRIC_LATE] = 6,
                            [METRIC_MAKESPAN] = 10,
                            [METRIC_GAP] = 8,
                            [METRIC_TIME] = 11}};
    for (Metric metric = 0; metric < METRIC_COUNT; metric++) {
        for (int i = 0; i < standings->count; i++) {
            const Entry *entry = &standings->entries[i];
            const int width =
                entry->run ? (int)strlen(metric_text(metric, entry, standings).text) : 0;
            widths.of[metric] = MAX(widths.of[metric], width + 2);
        }
        if (!metric_applies(metric, standings->shop))
            widths.of[metric] = 0;
    }
    return widths;
}

static void draw_summary(Area row, const Studying *studying)
{
    const Standings *standings = &studying->standings;
    Pen pen = pen_at(row, 0, 0);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "Compare");
    if (compare_is_busy(studying)) {
        pen_printf(&pen, STYLE_STRONG, ", %d of %d ended ", standings->ended, standings->count);
        pen_meter(&pen, STYLE_ACCENT, (double)standings->ended / standings->count,
                  MIN(METER_WIDTH, row.width / 6));
        pen.column += 2;
        pen_hint(&pen, "Esc", "stops the rest");
        return;
    }
    int results = 0, leaders = 0;
    for (int i = 0; i < standings->count; i++) {
        results += standings->entries[i].run != NULL;
        leaders += entry_leads(&standings->entries[i], standings);
    }
    pen_text(&pen, STYLE_STRONG, ", ");
    if (results < standings->count)
        pen_printf(&pen, STYLE_STRONG, "%d of ", results);
    pen_printf(&pen, STYLE_STRONG, "%d heuristics", standings->count);
    if (results == 0)
        return;
    const Shop *shop = standings->shop;
    const Time best = score_figure(standings->best, shop->objective);
    const Time bound = score_figure(standings->bound, shop->objective);
    if (shop->objective == OBJECTIVE_TARDINESS)
        pen_printf(&pen, STYLE_PLAIN, ": the best has tardiness %s",
                   caption_figure(shop, best).text);
    else
        pen_printf(&pen, STYLE_PLAIN, ": %d reach%s %s", leaders, leaders == 1 ? "es" : "",
                   caption_figure(shop, best).text);
    if (standings->optimal)
        pen_text(&pen, STYLE_PLAIN, ", which is optimal.");
    else if (bound > 0 && bound < best)
        pen_printf(&pen, STYLE_PLAIN, "; the bound is %s.", caption_figure(shop, bound).text);
    else
        pen_text(&pen, STYLE_PLAIN, ".");
}

static void write_heading(Pen *pen, const char *name, int width, bool sorted)
{
    Text heading = {0};
    text_printf(&heading, "%s%s", sorted ? area_glyph(pen->area, GLYPH_DOWN) : "", name);
    const Style style = sorted ? STYLE_ACCENT | STYLE_BOLD : STYLE_FAINT;
    if (pen->column == MARK_WIDTH)
        pen_left(pen, style, text_string(&heading), width);
    else
        pen_right(pen, style, text_string(&heading), width);
    text_free(&heading);
}

static void draw_headings(Area row, const Studying *studying, MetricWidths widths)
{
    static const Metric sorted[] = {[ORDER_MAKESPAN] = METRIC_MAKESPAN,
                                    [ORDER_TIME] = METRIC_TIME,
                                    [ORDER_NAME] = METRIC_COUNT,
                                    [ORDER_TARDINESS] = METRIC_TARDINESS};
    Pen pen = pen_at(row, 0, MARK_WIDTH);
    write_heading(&pen, "heuristic", NAME_WIDTH, studying->order == ORDER_NAME);
    for (Metric metric = 0; metric < METRIC_COUNT; metric++)
        if (widths.of[metric] > 0)
            write_heading(&pen, metric_heading(metric), widths.of[metric],
                          sorted[studying->order] == metric);
    if (pen_room(&pen) > 2 * REMARK_WIDTH)
        pen_text(&pen, STYLE_FAINT, "  above the bound");
}

static void write_bar(Pen *pen, const Entry *entry, const Standings *standings, bool leads)
{
    const int width = MAX(pen_room(pen) - REMARK_WIDTH, MIN(pen_room(pen) - 1, REMARK_WIDTH / 2));
    if (entry->run) {
        const double length = entry_bar(entry, standings) * width;
        const int cells = length > 0 ? MAX((int)(length + 0.5), 1) : 0;
        pen_cells(pen, leads ? STYLE_GOOD : STYLE_ACCENT,
                  pen->area.canvas->charset == CHARSET_UTF8 ? "■" : "#", MIN(cells, width));
        pen->column += cells > 0;
    } else if (entry->state == ENTRY_RUNNING) {
        pen_meter(pen, STYLE_WARNING, entry->fraction, MIN(width, METER_WIDTH));
        pen->column++;
    }
    const bool optimal = entry_is_optimal(entry, standings);
    pen_text(pen,
             optimal                         ? STYLE_GOOD
             : entry->state == ENTRY_WAITING ? STYLE_FAINT
                                             : STYLE_WARNING,
             entry_remark(entry, standings));
}

static void draw_entry(Area row, const Studying *studying, const Entry *entry, bool chosen,
                       MetricWidths widths)
{
    const Standings *standings = &studying->standings;
    const bool leads = entry_leads(entry, standings);
    const Style style = chosen       ? STYLE_CURSOR
                        : leads      ? STYLE_GOOD
                        : entry->run ? STYLE_PLAIN
                                     : STYLE_FAINT;
    Pen pen = pen_at(row, 0, 0);
    pen_left(&pen, style, chosen ? area_glyph(row, GLYPH_POINTER) : "", 1);
    pen_left(&pen, style | STYLE_BOLD,
             entry->index == studying->marked ? area_glyph(row, GLYPH_STAR) : "", 1);
    pen_left(&pen, style, heuristic_title(entry->heuristic).text, NAME_WIDTH);
    for (Metric metric = 0; metric < METRIC_COUNT; metric++)
        if (widths.of[metric] > 0)
            pen_right(&pen, style, entry->run ? metric_text(metric, entry, standings).text : "",
                      widths.of[metric]);
    pen_text(&pen, style, " ");
    pen.column++;
    write_bar(&pen, entry, standings, leads);
}

static void draw_list(Area area, Studying *studying)
{
    const Standings *standings = &studying->standings;
    const MetricWidths widths = metric_widths(standings);
    const int chosen = compare_row_of(studying, studying->chosen);
    draw_headings(area_take_top(&area, area.height > 2), studying, widths);
    studying->rows = area;
    if (studying->centred)
        studying->scroll = MAX(chosen - area.height / 2, 0);
    studying->scroll = scroll_to_show(studying->scroll, chosen, area.height, standings->count);
    draw_scrollbar(area, studying->scroll, area.height, standings->count);
    area_take_right(&area, 1);
    for (int row = studying->scroll; row < standings->count && area.height > 0; row++)
        draw_entry(area_take_top(&area, 1), studying, &standings->entries[row], row == chosen,
                   widths);
}

/* On the axis of the longest result, so that moving through the list shows the difference.
 * With a clock, one that runs over a weekend must not squeeze all the others. */
static void draw_preview(Area area, const Studying *studying)
{
    const Entry *entry = &studying->standings.entries[compare_row_of(studying, studying->chosen)];
    if (!entry->run || area.height == 0 || area.width == 0)
        return;
    const Shop *shop = comparison_shop(studying->comparison);
    Schedule *schedule = decode(shop, entry->run->plan);
    Gantt gantt = gantt_of(shop, schedule);
    const Standings *standings = &studying->standings;
    const Time longest = shop_has_clock(shop)
                             ? MIN(standings->longest, standings->best.makespan / 2 * 3)
                             : standings->longest;
    gantt.axis = axis_until(shop, NULL, MAX(longest, schedule->makespan));
    gantt.few_skips = shop_has_clock(shop);
    titled_chart_draw(area, &gantt, heuristic_title(entry->heuristic).text, (Score){0}, false);
    schedule_free(schedule);
}

void compare_draw(App *app, void *state, Area area)
{
    Studying *studying = state;
    header_draw(app, &area, desk_scene(app->desk));
    area = area_inset(area, 0, area.width >= 40);
    draw_summary(area_take_top(&area, area.height > 3), studying);
    area_take_top(&area, area.height > 24);
    if (area.width >= LIST_WIDTH + LEAST_PREVIEW_WIDTH) {
        draw_preview(area_take_right(&area, area.width - LIST_WIDTH - 2), studying);
        area_take_right(&area, 2);
    } else if (area.height >= 2 * LEAST_PREVIEW_HEIGHT) {
        draw_preview(area_take_bottom(&area, area.height / 2 - 1), studying);
        area_take_bottom(&area, 1);
    }
    draw_list(area, studying);
}

void compare_draw_hint(App *app, void *state, Area row)
{
    (void)app;
    const Studying *studying = state;
    const Entry *entries = studying->standings.entries;
    const Entry *chosen = &entries[compare_row_of(studying, studying->chosen)];
    Pen pen = pen_at(row, 0, 0);
    if (studying->marked == NONE) {
        pen_text(&pen, STYLE_FAINT, heuristic_summary(chosen->heuristic).text);
        return;
    }
    const Label marked =
        heuristic_title(entries[compare_row_of(studying, studying->marked)].heuristic);
    if (chosen->index == studying->marked)
        pen_printf(&pen, STYLE_PLAIN, "%s is marked. Press Space on another to see both.",
                   marked.text);
    else
        pen_printf(&pen, STYLE_PLAIN, "Space shows %s above %s.", marked.text,
                   heuristic_title(chosen->heuristic).text);
}
