#include "tui/chart/chart_view.h"

enum { WHEEL_ROWS = 3, WHEEL_COLUMNS = 4 };

static GanttSpot spot_under(App *app, const Event *event)
{
    const Gantt gantt = chart_gantt(app, desk_scene(app->desk));
    return gantt_spot(app->chart.area, &gantt, event->row, event->column);
}

/* It scrolls the rows. It zooms over the axis, with a key held, or when there is nothing to scroll.
 */
static void turn_wheel(App *app, const Event *event)
{
    const int direction = event->key == K_UP || event->key == K_LEFT ? -1 : 1;
    if (event->key == K_LEFT || event->key == K_RIGHT)
        look_pan(app, direction * WHEEL_COLUMNS);
    else if (event->modified || event->row == app->chart.area.top || look_fit(app).hidden_rows == 0)
        look_zoom_at(app, -direction, spot_under(app, event).time);
    else
        look_scroll(app, direction * WHEEL_ROWS);
}

static void point_at_plots(App *app, ChartView *view, const Event *event)
{
    const Panels *panels = &view->panels;
    const Scene *scene = desk_scene(app->desk);
    if (area_holds(panels->candidates, event->row, event->column)) {
        const CandidateStrip strip = strip_of_scene(scene);
        desk_show_trial(app->desk, candidates_at(panels->candidates, &strip, event->column));
        view->playing = false;
    } else if (area_holds(panels->history, event->row, event->column)) {
        const StepIndex step = history_at(panels->history, scene, event->column);
        desk_go_to_step(app->desk, step == NONE ? scene->step : step);
        view->playing = false;
    }
}

static void click_orders(App *app, ChartView *view, const Event *event)
{
    const Gantt gantt = chart_gantt(app, desk_scene(app->desk));
    const OrderSpot spot =
        orders_spot(view->panels.orders, &view->orders, &gantt, event->row, event->column);
    if (spot.heading != ORDER_USUAL)
        orders_sort_by(&view->orders, gantt.shop, spot.heading);
    else if (spot.job != NONE)
        chart_select(app, spot.job, NONE);
}

static void click(App *app, ChartView *view, const Event *event)
{
    const bool on_chart = area_holds(view->panels.chart, event->row, event->column);
    view->drag_column = on_chart ? event->column : NONE;
    if (on_chart) {
        const GanttSpot spot = spot_under(app, event);
        desk_select_job(app->desk, spot.job);
        desk_select_stage(app->desk, spot.job == NONE ? NONE : spot.stage);
    } else if (app->chart.planning) {
        click_orders(app, view, event);
    } else {
        point_at_plots(app, view, event);
    }
}

static void drag(App *app, ChartView *view, const Event *event)
{
    if (view->drag_column == NONE) {
        point_at_plots(app, view, event);
    } else {
        look_pan(app, view->drag_column - event->column);
        view->drag_column = MAX(event->column, 0);
    }
}

bool mouse_event(App *app, void *state, const Event *event)
{
    ChartView *view = state;
    const int rows = event->key == K_UP ? -WHEEL_ROWS : event->key == K_DOWN ? WHEEL_ROWS : 0;
    if (event->kind == EVENT_WHEEL && area_holds(view->panels.orders, event->row, event->column))
        view->orders.first = MAX(view->orders.first + rows, 0);
    else if (event->kind == EVENT_WHEEL)
        turn_wheel(app, event);
    else if (event->kind == EVENT_CLICK)
        click(app, state, event);
    else if (event->kind == EVENT_DRAG)
        drag(app, state, event);
    else
        return false;
    return true;
}
