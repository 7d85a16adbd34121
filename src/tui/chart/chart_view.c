#include "tui/chart/chart_view.h"

#include "tui/header.h"
#include "tui/opening.h"
#include "tui/prompt.h"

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

static void write_hint(Pen *pen, const App *app, const ChartView *view, const Scene *scene)
{
    if (view->playing) {
        const double rate = steps_per_second(view);
        pen_printf(pen, STYLE_GOOD, "Playing, %g step%s a second.  ", rate, rate == 1 ? "" : "s");
        pen_hint(pen, "< >", "speed");
    } else if (scene->trial != NONE) {
        pen_hint(pen, "t", "takes this candidate");
        pen_hint(pen, "Esc", "ends the trial");
    } else if (app->chart.critical) {
        pen_text(pen, STYLE_PLAIN, "The solid bars are the critical path.");
    } else if (scene->step > 0 && scene->step == scene->run->step_count - 1) {
        pen_hint(pen, "g", "replays it from the first step");
    } else if (scene->run->step_count > 1) {
        pen_hint(pen, "N", "next improvement");
        pen_hint(pen, "G", "last step");
    }
}

static void write_legend(Pen *pen, const Shop *shop, bool loads)
{
    const StageIndex bottleneck = shop_bottleneck(shop);
    if (shop_skip_count(shop) > 0) {
        pen_glyph(pen, STYLE_SKIP, GLYPH_SKIP);
        pen_text(pen, STYLE_FAINT, " skip");
    }
    if (loads && bottleneck != NONE && shop_stage_load(shop, bottleneck) > 0) {
        pen->column += 2;
        pen_glyph(pen, STYLE_WARNING | STYLE_BOLD, GLYPH_STAR);
        pen_text(pen, STYLE_FAINT, " bottleneck: ");
        pen_cut(pen, STYLE_FAINT, shop->stages[bottleneck].name, 14);
    }
}

static void draw_hint(App *app, void *state, Area row)
{
    const Scene *scene = desk_scene(app->desk);
    Pen pen = pen_at(row, 0, 0);
    write_hint(&pen, app, state, scene);
    Pen ruler = pen_at((Area){row.canvas, 0, 0, 0, ANY_WIDTH}, 0, 0);
    write_legend(&ruler, scene->shop, !app->chart.hide_loads);
    if (ruler.column <= pen_room(&pen)) {
        pen.column = row.width - ruler.column;
        write_legend(&pen, scene->shop, !app->chart.hide_loads);
    }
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
    .draw = draw,
    .draw_hint = draw_hint,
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
