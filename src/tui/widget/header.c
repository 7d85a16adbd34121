#include "tui/widget/header.h"

#include "desk/save.h"
#include "format/report/caption.h"
#include "tui/app/app.h"
#include "tui/app/feature.h"
#include "tui/draw/times.h"

enum { SHORTEST_TITLE = 10 };

/* How much of the figures is written, as the line gets narrower. */
typedef enum {
    DETAIL_ALL,
    DETAIL_NO_UNIT,
    DETAIL_NO_BOUND,
    DETAIL_TERSE,
    DETAIL_OBJECTIVE,
    DETAIL_MAKESPAN
} Detail;

/* Where the schedule stands: still partial, optimal, or so far above the bound. */
static void write_bound(Pen *pen, const Scene *scene, Detail detail, bool by_tardiness)
{
    const Schedule *schedule = scene->schedule;
    const double gap = gap_percent(schedule->makespan, scene->bound.makespan);
    const bool plain = !shop_has_due_dates(scene->shop) && !shop_has_clock(scene->shop);
    const bool bounded = !by_tardiness && score_known(scene->bound) && scene->bound.makespan > 0 &&
                         (plain || detail < DETAIL_NO_BOUND);
    const char *joint = bounded ? ", " : detail < DETAIL_TERSE ? "   " : ", ";
    if (bounded) {
        pen_text(pen, STYLE_FAINT, detail < DETAIL_TERSE ? "   bound " : " bound ");
        pen_text(pen, STYLE_PLAIN, time_text(scene->bound.makespan).text);
    }
    if (schedule->length < schedule->job_count) {
        if (bounded || detail < DETAIL_NO_BOUND)
            pen_printf(pen, STYLE_FAINT, "%s%d of %d jobs", joint, schedule->length,
                       schedule->job_count);
    } else if (scene->optimal && schedule->makespan > 0) {
        pen_text(pen, STYLE_FAINT, joint);
        pen_text(pen, STYLE_GOOD | STYLE_BOLD, "optimal");
    } else if (bounded) {
        pen_text(pen, STYLE_FAINT, ", gap ");
        pen_printf(pen, STYLE_PLAIN, "%.*f%%", gap < 0.05 ? 2 : gap < 9.95 ? 1 : 0, MAX(gap, 0.01));
    }
}

static void write_change(Pen *pen, const Shop *shop, Time change, Detail detail)
{
    if (change == 0 || detail >= DETAIL_OBJECTIVE)
        return;
    pen->column +=
        detail < DETAIL_NO_BOUND || (detail < DETAIL_TERSE && !shop_has_clock(shop)) ? 2 : 1;
    pen_time_change(pen, shop, change);
}

static void write_lateness(Pen *pen, const Scene *scene, Detail detail, bool by_tardiness)
{
    const Lateness lateness = schedule_lateness(scene->shop, scene->schedule);
    const Style style = (lateness.jobs > 0 ? STYLE_BAD : STYLE_GOOD) | STYLE_BOLD;
    Text words = {0};
    if (lateness.jobs == 0 || detail < (by_tardiness ? DETAIL_OBJECTIVE : DETAIL_NO_UNIT))
        caption_lateness(&words, scene->shop, lateness);
    else
        text_printf(&words, "%d late", lateness.jobs);
    pen_text(pen, style, text_string(&words));
    text_free(&words);
    if (!by_tardiness && lateness.jobs > 0 && detail < DETAIL_OBJECTIVE) {
        pen_text(pen, STYLE_FAINT, "; ");
        pen_text(pen, STYLE_ACCENT | STYLE_BOLD, "O");
        pen_text(pen, STYLE_PLAIN, " plans for due dates");
    }
    if (by_tardiness && detail == DETAIL_ALL && scene->schedule->tardiness != lateness.total)
        pen_printf(pen, STYLE_FAINT, ", weighted %s",
                   caption_figure(scene->shop, scene->schedule->tardiness).text);
    write_change(pen, scene->shop, scene->change.tardiness, detail);
    pen->column += detail < DETAIL_NO_BOUND ? 3 : 2;
}

static void write_figures(Pen *pen, const Scene *scene, Detail detail)
{
    const Shop *shop = scene->shop;
    const Time makespan = scene->schedule->makespan;
    const bool by_tardiness = shop->objective == OBJECTIVE_TARDINESS && shop_has_due_dates(shop);
    if (scene->trial != NONE && detail < DETAIL_MAKESPAN) {
        pen_text(pen, STYLE_BADGE, " TRIAL ");
        pen->column++;
    }
    if (shop_has_due_dates(scene->shop) && detail < DETAIL_MAKESPAN)
        write_lateness(pen, scene, detail, by_tardiness);
    pen_printf(pen, by_tardiness ? STYLE_PLAIN : STYLE_STRONG, "makespan %s",
               time_text(makespan).text);
    if (detail == DETAIL_ALL && shop->unit)
        pen_printf(pen, STYLE_FAINT, " %s", shop->unit);
    if (detail == DETAIL_ALL && shop_has_clock(shop))
        pen_printf(pen, STYLE_FAINT, ", ends %s", brief_moment(shop, makespan, DAY_END).text);
    if (!by_tardiness || scene->change.tardiness == 0)
        write_change(pen, shop, scene->change.makespan, detail);
    if (detail < DETAIL_OBJECTIVE)
        write_bound(pen, scene, detail, by_tardiness);
}

static int figures_width(Area row, const Scene *scene, Detail detail)
{
    Pen ruler = pen_ruler(row);
    write_figures(&ruler, scene, detail);
    return ruler.column;
}

static void draw_title(const App *app, Area row, const Scene *scene)
{
    const char *mark = desk_read_only(app->desk) ? " [read-only]" : "";
    const int method = area_measure(row, scene->label) + 3 + area_measure(row, mark);
    Pen pen = pen_at(row, 0, 0);
    if (row.width - method >= SHORTEST_TITLE / 2) {
        pen_cut(&pen, STYLE_STRONG, desk_title(app->desk), row.width - method);
        pen_printf(&pen, STYLE_FAINT, "%s %s ", mark, area_glyph(row, GLYPH_DOT));
    }
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, scene->label);
}

void header_draw(const App *app, Area *area, const Scene *scene)
{
    Area row = area_inset(area_take_top(area, 1), 0, area->width >= 40);
    const int title = MIN(area_measure(row, desk_title(app->desk)),
                          shop_has_due_dates(scene->shop) ? 2 * SHORTEST_TITLE : SHORTEST_TITLE) +
                      area_measure(row, scene->label) + 5;
    Detail detail = DETAIL_ALL;
    while (detail < DETAIL_MAKESPAN &&
           figures_width(row, scene, detail) + (detail < DETAIL_TERSE ? title : 0) > row.width)
        detail++;
    Pen pen = pen_at(area_take_right(&row, figures_width(row, scene, detail)), 0, 0);
    write_figures(&pen, scene, detail);
    area_take_right(&row, 2);
    draw_title(app, row, scene);
}

void header_draw_all(App *app, Area *area)
{
    const Scene scene = chart_scene(app);
    header_draw(app, area, &scene);
    for (const Feature *const *feature = app->features; *feature; feature++) {
        if ((*feature)->draw_lines)
            area_take_top(area, (*feature)->draw_lines(app, *area));
    }
}
