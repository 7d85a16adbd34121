#include "tui/chart/chart_view.h"

#include "tui/widget/header.h"
#include "tui/opening.h"
#include "tui/prompt/prompt.h"

static void draw(App *app, void *state, Area area)
{
    ChartView *view = state;
    header_draw_all(app, &area);
    const Scene *scene = desk_scene(app->desk);
    const Gantt gantt = chart_gantt(app, scene);
    view->panels =
        panels_lay_out(area_inset(area, 0, area.width >= 40), scene, gantt_height(&gantt));
    const CandidateStrip strip = strip_of_scene(scene);
    sentence_draw(view->panels.sentence, scene);
    candidates_draw(view->panels.candidates, &strip);
    history_draw(view->panels.history, scene);
    sequence_draw(view->panels.sequence, scene);
    chart_draw(app, view->panels.chart, scene);
    route_draw(view->panels.route, scene);
}

/* Ends the one thing that is most in the way. */
static Redraw back_out(App *app, int unused)
{
    (void)unused;
    ChartView *view = app_state(app, &chart_view);
    if (desk_busy(app->desk, NULL))
        desk_cancel(app->desk);
    else if (view->playing)
        view->playing = false;
    else if (desk_scene(app->desk)->trial != NONE)
        desk_show_trial(app->desk, NONE);
    else
        chart_select(app, NONE, NONE);
    return REDRAW_VIEW;
}

static Redraw show_notices(App *app, int unused)
{
    (void)unused;
    Text text = {0};
    if (opening_notices(app, &text) > 0)
        prompt_choice(app, &(ChoicePrompt){.title = "Notices", .text = text_string(&text)});
    else
        app_say(app, STYLE_PLAIN, "There are no notices about this file.");
    text_free(&text);
    return REDRAW_VIEW;
}

static Redraw quit(App *app, int unused)
{
    (void)unused;
    app_quit(app);
    return REDRAW_VIEW;
}

static void release(App *app, void *state)
{
    (void)app;
    free(state);
}

static const Action leaving[] = {
    {{K_ESCAPE}, NULL, "stop, end trial, unselect", back_out, 0, 0},
    {{'!'}, NULL, "notices about the file", show_notices, 0, 0},
    {{'q'}, "quit", "quit", quit, 0, 0},
};
const ActionTable chart_leaving_actions = ACTION_TABLE("Session", leaving);

static const ActionTable *const tables[] = {&step_actions, &run_actions, &select_actions,
                                            &look_actions, NULL};

const ViewKind chart_view = {
    .tables = tables,
    .mouse = "Click a bar, a candidate or the history. Drag to pan. The wheel scrolls; on the "
             "axis, or with Ctrl, it zooms.",
    .draw = draw,
    .draw_hint = hint_draw,
    .event = mouse_event,
    .tick = steps_tick,
    .close = release,
};

void chart_view_open(App *app)
{
    ChartView *view = NEW(ChartView, 1);
    view->drag_column = NONE;
    app->chart = (Chart){.area = area_of(&app->canvas)};
    app_push(app, &chart_view, view);
}
