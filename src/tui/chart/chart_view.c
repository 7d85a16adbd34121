#include "tui/chart/chart_view.h"

#include "tui/widget/header.h"
#include "tui/prompt/prompt.h"

#include <assert.h>

static void draw_stepping(ChartView *view, Area area, const Scene *scene, const Gantt *gantt)
{
    view->panels = panels_lay_out(area, scene, gantt_height(gantt));
    const CandidateStrip strip = strip_of_scene(scene);
    sentence_draw(view->panels.sentence, scene, gantt->labels);
    candidates_draw(view->panels.candidates, &strip);
    history_draw(view->panels.history, scene);
    sequence_draw_labelled(view->panels.sequence, scene, gantt->labels);
}

static void draw_planning(ChartView *view, Area area, const Scene *scene, const Gantt *gantt)
{
    if (scene->fault)
        sentence_draw(area_take_top(&area, 2), scene, gantt->labels);
    view->panels = panels_for_planning(area, gantt);
    orders_draw(view->panels.orders, &view->orders, gantt);
}

static void draw(App *app, void *state, Area area)
{
    ChartView *view = state;
    const Scene *scene = desk_scene(app->desk);
    /* Another view may have left the desk in the middle of a run. */
    if (app_on_top(app, &chart_view) && (scene->trial != NONE || !steps_are_done(scene)))
        app->chart.planning = false;
    header_draw_all(app, &area);
    scene = desk_scene(app->desk);
    const Gantt gantt = chart_gantt(app, scene);
    area = area_inset(area, 0, area.width >= 40);
    if (app->chart.planning)
        draw_planning(view, area, scene, &gantt);
    else
        draw_stepping(view, area, scene, &gantt);
    chart_draw(app, view->panels.chart, scene);
    route_draw(view->panels.route, &gantt);
}

/* Ends the one thing that is most in the way. */
static Redraw back_out(App *app, int unused)
{
    (void)unused;
    ChartView *view = chart_view_of(app);
    if (desk_busy(app->desk, NULL))
        desk_cancel(app->desk);
    else if (view->playing)
        view->playing = false;
    else if (desk_scene(app->desk)->trial != NONE)
        desk_show_trial(app->desk, NONE);
    else if (app->chart.planning && desk_scene(app->desk)->stage != NONE)
        desk_select_stage(app->desk, NONE);
    else
        chart_select(app, NONE, NONE);
    return REDRAW_VIEW;
}

static Redraw show_notices(App *app, int unused)
{
    (void)unused;
    Text text = {0};
    if (app_notices(app, &text) > 0)
        prompt_choice(app, &(ChoicePrompt){.title = "Notices", .text = text_string(&text)});
    else
        app_say(app, STYLE_PLAIN, "There are no notices about this file.");
    text_free(&text);
    return REDRAW_VIEW;
}

static void release(App *app, void *state)
{
    chart_free(&app->chart);
    free(state);
}

static const Action leaving[] = {
    {{K_ESCAPE}, NULL, "stop, end trial, unselect", back_out, 0, 0},
    {{'!'}, NULL, "notices about the file", show_notices, 0, 0},
    {{'q'}, "quit", "quit", quit_app, 0, 0},
};
const ActionTable chart_leaving_actions = ACTION_TABLE("Session", leaving);

static const ActionTable *const tables[] = {&step_actions,   &layout_actions, &run_actions,
                                            &select_actions, &look_actions,   NULL};

const ViewKind chart_view = {
    .tables = tables,
    .mouse = "Click a bar, an order, a heading, a candidate or the history. Drag to pan. The wheel "
             "scrolls; on the "
             "axis, or with Ctrl, it zooms.",
    .draw = draw,
    .draw_hint = hint_draw,
    .rank = planning_rank,
    .event = mouse_event,
    .tick = steps_tick,
    .close = release,
};

void chart_view_open(App *app)
{
    assert(!app->chart.memo);
    ChartView *view = NEW(ChartView, 1);
    view->drag_column = NONE;
    app->chart = chart_new(area_of(&app->canvas));
    app->chart.planning = planning_suits(desk_scene(app->desk));
    app_push(app, &chart_view, view);
}
