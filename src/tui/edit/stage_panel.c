#include "tui/edit/stage_panel.h"

#include "desk/edit.h"
#include "desk/work/figures.h"
#include "desk/values/overtime.h"
#include "desk/stage_trials.h"
#include "desk/what_if.h"
#include "shop/load.h"
#include "tui/edit/editing.h"
#include "tui/edit/overview.h"

#include <stdio.h>

enum { WIDEST_NAME = 22, MACHINES_WIDTH = 10, LOAD_WIDTH = 6, FIGURE_WIDTH = 17, WIDEST_BAR = 30 };

typedef struct {
    Remedy remedy;
    StageTrials *trials;
    int revision; /* of the shop that they are for */
    StageIndex cursor, first;
    bool steered; /* until then, the cursor goes to the best stage */
    Area rows;    /* as last drawn */
} Panel;

/* The better of its two answers, since the planner may have either. */
static Score outcome(const Panel *panel, StageIndex stage)
{
    const StageTrial trial = stage_trial(panel->trials, stage);
    return score_better(trial.again, trial.kept) ? trial.again : trial.kept;
}

/* NONE if no stage gains. */
static StageIndex best_stage(const Panel *panel, const Shop *shop)
{
    StageIndex best = NONE;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        best = score_better(outcome(panel, k), outcome(panel, best)) ? k : best;
    return best;
}

/* In the measure in which the `best` stage gains. */
static double gain(const Panel *panel, StageIndex stage, StageIndex best)
{
    const Score now = outcome(panel, NONE);
    const Score then = outcome(panel, stage);
    if (!score_better(then, now))
        return 0;
    return (double)score_figure(score_change(then, now),
                                deciding_measure(now, outcome(panel, best)));
}

static bool works_shifts(const Shop *shop)
{
    bool any = false;
    for (StageIndex k = 0; !any && k < shop->stage_count; k++)
        any = remedy_applies(REMEDY_OVERTIME, shop, k);
    return any;
}

static Panel *panel_of(const App *app)
{
    Panel *panel = app_state(app, &stage_panel_view);
    const Shop *shop = desk_shop(app->desk);
    if (!panel->trials || panel->revision != desk_revision(app->desk)) {
        panel->remedy = works_shifts(shop) ? panel->remedy : REMEDY_MACHINE;
        stage_trials_free(panel->trials);
        panel->trials = stage_trials_start(app->desk, panel->remedy);
        panel->revision = desk_revision(app->desk);
    }
    const StageIndex cursor = panel->steered ? panel->cursor : best_stage(panel, shop);
    panel->cursor = CLAMP(cursor, 0, shop->stage_count - 1);
    return panel;
}

static void draw_verdict(const Panel *panel, const Shop *shop, Area area)
{
    Pen pen = pen_at(area, 0, 0);
    const bool overtime = panel->remedy == REMEDY_OVERTIME;
    if (overtime)
        pen_printf(&pen, STYLE_ACCENT | STYLE_BOLD,
                   "Which stage deserves %d hours of overtime a day?", OVERTIME_HOURS);
    else
        pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "Which stage deserves one more machine?");
    if (works_shifts(shop))
        pen_printf(&pen, STYLE_FAINT, "   Tab tries %s.", overtime ? "a machine" : "overtime");
    pen = pen_at(area, 1, 0);
    const StageIndex best = best_stage(panel, shop);
    if (!stage_trials_done(panel->trials)) {
        int tried = 0;
        for (StageIndex k = 0; k < shop->stage_count; k++)
            tried += score_known(stage_trial(panel->trials, k).again);
        pen_printf(&pen, STYLE_FAINT, "Trying each: %d of %d so far.", tried, shop->stage_count);
    } else if (best == NONE) {
        pen_printf(&pen, STYLE_PLAIN, "None: no single %s %s the schedule.",
                   overtime ? "stage's overtime" : "machine",
                   shop->objective == OBJECTIVE_MAKESPAN ? "shortens" : "improves");
    } else {
        const Score now = outcome(panel, NONE);
        const Objective measure = deciding_measure(now, outcome(panel, best));
        Text words = {0};
        append_from_to(&words, shop, now, outcome(panel, best));
        pen_cut(&pen, STYLE_GOOD | STYLE_BOLD, shop->stages[best].name, area.width / 3);
        pen_printf(&pen, STYLE_PLAIN, ": %s%s, %.1f%% %s.",
                   shop->objective == OBJECTIVE_MAKESPAN ? "it takes the schedule " : "",
                   words.bytes, 100 * gain(panel, best, best) / (double)score_figure(now, measure),
                   measure == OBJECTIVE_MAKESPAN ? "shorter" : "less");
        text_free(&words);
    }
}

static void draw_figure(Pen *pen, const Shop *shop, Score score, Score now, const char *unknown)
{
    const int end = pen->column + FIGURE_WIDTH;
    const bool known = score_known(score) && score_known(now);
    const MomentText figure = brief_figure(shop, known ? score : (Score){0, 0});
    const char *text = known ? figure.text : unknown;
    pen_right(pen, STYLE_STRONG, text, MAX(FIGURE_WIDTH / 2, area_measure(pen->area, text)));
    pen->column++;
    if (known)
        pen_figure_change(pen, shop, now, score);
    pen->column = MAX(pen->column + 1, end);
}

static void draw_stage(const Panel *panel, const Loads *loads, const Shop *shop, StageIndex k,
                       Pen pen, int name_width)
{
    const Stage *stage = &shop->stages[k];
    const StageTrial now = stage_trial(panel->trials, NONE);
    const StageTrial trial = stage_trial(panel->trials, k);
    const Style style = k == panel->cursor ? STYLE_CURSOR : STYLE_PLAIN;
    const char *unknown = remedy_applies(panel->remedy, shop, k)
                              ? area_glyph(pen.area, GLYPH_ELLIPSIS)
                          : panel->remedy == REMEDY_OVERTIME ? "no shifts"
                                                             : "limit";
    pen_left(&pen, style, k == panel->cursor ? area_glyph(pen.area, GLYPH_POINTER) : "", 2);
    pen_left(&pen, style | STYLE_BOLD, stage->name, name_width);
    pen_printf(&pen, style, "%*d%*.0f%% ", MACHINES_WIDTH, stage->machine_count, LOAD_WIDTH - 1,
               k < loads->stage_count ? 100 * loads->stages[k].share : 0);
    pen.column++;
    draw_figure(&pen, shop, trial.kept, now.kept, unknown);
    draw_figure(&pen, shop, trial.again, now.again, unknown);
    const StageIndex best = best_stage(panel, shop);
    if (best != NONE)
        pen_bar(&pen, STYLE_GOOD, gain(panel, k, best) / gain(panel, best, best),
                MIN(pen_room(&pen) - 2, WIDEST_BAR));
}

static void draw(App *app, void *state, Area area)
{
    (void)state;
    Panel *panel = panel_of(app);
    const Shop *shop = desk_shop(app->desk);
    overview_header(app, &area);
    const Scene *scene = desk_scene(app->desk);
    area = area_inset(area, 0, area.width >= 40);
    draw_verdict(panel, shop, area_take_top(&area, area.height >= 12 ? 3 : 2));
    int name_width = 5;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        name_width = MAX(name_width, area_measure(area, shop->stages[k].name));
    name_width = MIN(name_width, MIN(WIDEST_NAME, area.width / 4));
    Pen pen = pen_at(area_take_top(&area, 1), 0, 2);
    char more[8] = "+1";
    if (panel->remedy == REMEDY_OVERTIME)
        snprintf(more, sizeof more, "+%dh", OVERTIME_HOURS);
    pen_printf(&pen, STYLE_FAINT, "%-*s%*s%*s   %3s, %-*s%3s, planned again", name_width, "stage",
               MACHINES_WIDTH, "machines", LOAD_WIDTH, "load", more, FIGURE_WIDTH - 6, "plan kept",
               more);
    panel->rows = area_take_top(&area, shop->stage_count);
    panel->first =
        scroll_to_show(panel->first, panel->cursor, panel->rows.height, shop->stage_count);
    const Loads loads = loads_of(scene->shop, scene->schedule);
    for (int r = 0; r < panel->rows.height; r++)
        draw_stage(panel, &loads, shop, panel->first + r, pen_at(panel->rows, r, 0), name_width);
    loads_free(&loads);
    draw_scrollbar(panel->rows, panel->first, panel->rows.height, shop->stage_count);
    area_take_top(&area, 1);
    if (area.height > MIN(shop->stage_count, 5))
        overview_draw(app, area);
}

static void draw_hint(App *app, void *state, Area row)
{
    const Panel *panel = state;
    const StageTrial now = stage_trial(panel->trials, NONE);
    bool longer = false;
    for (StageIndex k = 0; k < desk_shop(app->desk)->stage_count; k++) {
        const StageTrial trial = stage_trial(panel->trials, k);
        longer |= (score_known(trial.kept) && score_better(now.kept, trial.kept)) ||
                  (score_known(trial.again) && score_better(now.again, trial.again));
    }
    Pen pen = pen_at(row, 0, 0);
    if (longer)
        pen_text(&pen, STYLE_FAINT,
                 panel->remedy == REMEDY_OVERTIME
                     ? "Overtime can worsen a plan: jobs then queue in another order."
                     : "A machine more can lengthen a plan: jobs then queue in another order.");
}

static Redraw move_down(App *app, int rows)
{
    Panel *panel = panel_of(app);
    panel->cursor += rows;
    panel->steered = true;
    return REDRAW_VIEW;
}

/* The edit may bring a plan of its own, which must not hide a better answer that was chosen. */
static Redraw apply(App *app, int unused)
{
    (void)unused;
    Panel *panel = panel_of(app);
    const StageTrial trial = stage_trial(panel->trials, panel->cursor);
    const bool again =
        desk_what_if(app->desk).answer == ANSWER_AGAIN && score_better(trial.again, trial.kept);
    Problem problem;
    panel->steered = true;
    const bool done = desk_apply_remedy(app->desk, panel->remedy, panel->cursor, &problem);
    say_edit(app, done, &problem);
    if (again && desk_what_if(app->desk).answer != ANSWER_AGAIN)
        desk_choose_answer(app->desk, ANSWER_AGAIN);
    return REDRAW_VIEW;
}

static Redraw take_away(App *app, int unused)
{
    (void)unused;
    Panel *panel = panel_of(app);
    if (panel->remedy == REMEDY_OVERTIME)
        return app_say(app, STYLE_PLAIN, "u takes overtime back, and F in the chart edits hours.");
    const int count = desk_shop(app->desk)->stages[panel->cursor].machine_count - 1;
    Problem problem;
    panel->steered = true;
    return say_edit(app, desk_set_machines(app->desk, panel->cursor, count, &problem), &problem);
}

static Redraw switch_remedy(App *app, int unused)
{
    (void)unused;
    Panel *panel = panel_of(app);
    if (!works_shifts(desk_shop(app->desk)))
        return app_say(app, STYLE_PLAIN, "This shop has no shifts to lengthen.");
    panel->remedy = panel->remedy == REMEDY_MACHINE ? REMEDY_OVERTIME : REMEDY_MACHINE;
    panel->steered = false;
    stage_trials_free(panel->trials);
    panel->trials = NULL;
    return REDRAW_VIEW;
}

static int rank(const App *app, const void *state, const Action *action)
{
    const bool overtime = ((const Panel *)state)->remedy == REMEDY_OVERTIME;
    if ((action->run == switch_remedy && !works_shifts(desk_shop(app->desk))) ||
        (action->run == take_away && overtime))
        return NONE;
    return action->rank;
}

static bool take_event(App *app, void *state, const Event *event)
{
    const Panel *panel = state;
    if (event->kind != EVENT_CLICK || !area_holds(panel->rows, event->row, event->column))
        return false;
    move_down(app, panel->first + event->row - panel->rows.top - panel->cursor);
    return true;
}

static void release(App *app, void *state)
{
    (void)app;
    stage_trials_free(((Panel *)state)->trials);
    free(state);
}

static const Action actions[] = {
    {{K_UP}, "stage", "choose a stage", move_down, -1, 1},
    {{K_DOWN}, NULL, NULL, move_down, +1, 1},
    {{K_ENTER, '+'}, "add it", "add the machine or hours", apply, 0, 0},
    {{K_TAB, 'o'}, "machine or overtime", "a machine, or overtime", switch_remedy, 0, 1},
    {{'-'}, "take one away", "take a machine away", take_away, 0, 3},
    {{'u'}, "undo", "undo", undo_or_redo, -1, 2},
    {{'U', CONTROL('r')}, NULL, "redo", undo_or_redo, +1, 9},
    {{'s'}, "save", "save", save_shop, false, 4},
};
static const ActionTable table = ACTION_TABLE("The stage panel", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind stage_panel_view = {.tables = tables,
                                   .draw = draw,
                                   .draw_hint = draw_hint,
                                   .rank = rank,
                                   .event = take_event,
                                   .close = release};

Redraw stage_panel_open(App *app, int unused)
{
    (void)unused;
    desk_show_answer(app->desk);
    app_push(app, &stage_panel_view, NEW(Panel, 1));
    return REDRAW_VIEW;
}
