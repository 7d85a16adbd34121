#include "tui/chart/chart_view.h"

#include "format/chart/ticks.h"
#include "shop/moment.h"
#include "shop/uses.h"

/* The closest zoom still shows this many of the shop's finest time steps. */
enum { LEAST_GRAINS = 4 };

static Gantt current_gantt(App *app)
{
    return chart_gantt(app, desk_scene(app->desk));
}

GanttFit look_fit(App *app)
{
    const Gantt gantt = current_gantt(app);
    return gantt_fit(app->chart.area, &gantt);
}

Redraw look_zoom_at(App *app, int direction, Distance anchor)
{
    const Scene *scene = desk_scene(app->desk);
    const TimeAxis axis = chart_gantt(app, scene).axis;
    const Distance whole = chart_whole_axis(app, scene).span;
    const Shop *shop = scene->shop;
    const Time minute = shop_has_clock(shop) ? moment_at(shop, shop->start + 60) : 0;
    const Time grain = tick_grain(shop);
    const Time least = MIN(LEAST_GRAINS * MAX(grain, minute), axis.span);
    const Time span = direction > 0 ? MAX(axis.span / 2, least) : axis.span * 2;
    const double before = (double)(anchor - axis.start) / (double)axis.span;
    if (span >= whole - whole / 16)
        app->chart.zoom = (TimeAxis){0};
    else
        app->chart.zoom = (TimeAxis){anchor - (Time)(before * (double)span), span};
    return REDRAW_VIEW;
}

/* Around the selected bar if it is in view, else the middle; from the start, around that or now. */
static Redraw zoom(App *app, int direction)
{
    const Gantt gantt = current_gantt(app);
    const TimeAxis axis = gantt.axis;
    const bool at_start = axis.start == chart_whole_axis(app, desk_scene(app->desk)).start;
    const Distance now = timeline_distance(gantt.timeline, gantt.shop->now);
    Distance anchor = at_start ? axis.start : axis.start + axis.span / 2;
    if (at_start && now > axis.start + axis.span / 4 && now <= axis.start + axis.span)
        anchor = now;
    const Operation *bar = gantt_selected_bar(&gantt);
    if (bar) {
        const Distance middle =
            timeline_distance(gantt.timeline, bar->start + (bar->end - bar->start) / 2);
        if (middle >= axis.start && middle <= axis.start + axis.span)
            anchor = middle;
    }
    return look_zoom_at(app, direction, anchor);
}

static Redraw fit(App *app, int unused)
{
    (void)unused;
    app->chart.zoom = (TimeAxis){0};
    return REDRAW_VIEW;
}

Redraw look_pan(App *app, int columns)
{
    const TimeAxis axis = current_gantt(app).axis;
    const double spans = (double)columns / look_fit(app).columns;
    app->chart.zoom.start = axis.start + (Time)(CLAMP(spans, -1, 1) * (double)axis.span);
    return REDRAW_VIEW;
}

static Redraw pan(App *app, int direction)
{
    if (current_gantt(app).axis.span == chart_whole_axis(app, desk_scene(app->desk)).span)
        return app_say(app, STYLE_PLAIN, "The whole schedule is in view; + zooms in.");
    const int quarter = look_fit(app).columns / 4;
    return look_pan(app, direction * MAX(quarter, 1));
}

static Redraw pan_to_end(App *app, int last)
{
    const Gantt gantt = current_gantt(app);
    const Distance end = timeline_distance(gantt.timeline, gantt.schedule->makespan);
    app->chart.zoom.start = last ? end - gantt.axis.span : NO_TIME;
    return REDRAW_VIEW;
}

Redraw look_scroll(App *app, int rows)
{
    const int hidden = look_fit(app).hidden_rows;
    app->chart.scroll = CLAMP(MIN(app->chart.scroll, hidden) + rows, 0, hidden);
    return REDRAW_VIEW;
}

static Redraw scroll_page(App *app, int direction)
{
    ChartView *view = chart_view_of(app);
    if (app->chart.planning && look_fit(app).hidden_rows == 0) {
        view->orders.first += direction * view->orders.panes * view->orders.rows;
        view->orders.first = MAX(view->orders.first, 0);
        return REDRAW_VIEW;
    }
    const int page = look_fit(app).shown_rows - 1;
    return look_scroll(app, direction * MAX(page, 1));
}

static Redraw switch_rows(App *app, int unused)
{
    (void)unused;
    const bool by_stage = !look_fit(app).by_stage;
    app->chart.rows = by_stage ? ROWS_BY_STAGE : ROWS_BY_MACHINE;
    app->chart.scroll = 0;
    app->chart.reveal = true;
    return app_say(app, STYLE_PLAIN, "%s",
                   by_stage ? "One row a stage: its height shows how many machines are busy."
                            : "One row a machine.");
}

/* A zoomed chart keeps its scale, and the moment at its left edge. */
static Redraw toggle_folds(App *app, int unused)
{
    (void)unused;
    const Gantt before = current_gantt(app);
    if (!(shop_uses(before.shop) & USES_CLOSED_TIME))
        return app_say(app, STYLE_PLAIN, "This shop never closes, so there is nothing to fold.");
    const Time left = timeline_moment(before.timeline, before.axis.start);
    app->chart.folded = !app->chart.folded;
    const Timeline *timeline = current_gantt(app).timeline;
    app->chart.zoom.start = timeline_distance(timeline, left);
    if (timeline || !app->chart.folded)
        return REDRAW_VIEW;
    app->chart.folded = false;
    return app_say(app, STYLE_PLAIN,
                   "Nothing to fold: the plant is never wholly at rest for long.");
}

static Redraw toggle_critical(App *app, int unused)
{
    (void)unused;
    app->chart.critical = !app->chart.critical;
    return REDRAW_VIEW;
}

static Redraw toggle_loads(App *app, int unused)
{
    (void)unused;
    app->chart.hide_loads = !app->chart.hide_loads;
    return REDRAW_VIEW;
}

static const Action actions[] = {
    {{'+', '='}, "zoom", "zoom in, out", zoom, 1, 5},
    {{'-'}, NULL, NULL, zoom, -1, 0},
    {{'f', '0'}, NULL, "fit the whole schedule", fit, 0, 0},
    {{'z'}, "fold", "fold closed time away", toggle_folds, 0, 2},
    {{'['}, NULL, "pan left, right", pan, -1, 0},
    {{']'}, NULL, NULL, pan, 1, 0},
    {{K_SHIFT | K_LEFT}, NULL, "pan left, right", pan, -1, 0},
    {{K_SHIFT | K_RIGHT}, NULL, NULL, pan, 1, 0},
    {{K_HOME}, NULL, "pan to the start, end", pan_to_end, false, 0},
    {{K_END}, NULL, NULL, pan_to_end, true, 0},
    {{K_PAGE_UP}, NULL, "scroll a page", scroll_page, -1, 0},
    {{K_PAGE_DOWN}, NULL, NULL, scroll_page, 1, 0},
    {{K_SHIFT | K_UP}, NULL, "scroll a row", look_scroll, -1, 0},
    {{K_SHIFT | K_DOWN}, NULL, NULL, look_scroll, 1, 0},
    {{'v'}, "rows", "rows by machine or stage", switch_rows, 0, 8},
    {{'C'}, "critical path", "critical path", toggle_critical, 0, 8},
    {{'l'}, NULL, "stage loads", toggle_loads, 0, 0},
};

const ActionTable look_actions = ACTION_TABLE("Chart", actions);
