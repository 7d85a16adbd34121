/* Where the planner's actions join the viewer, and the one that needs no question. */
#include "tui/app/feature.h"

#include "desk/what_if.h"
#include "tui/plan/planner.h"
#include "tui/prompt/prompt.h"

/* A heuristic's plan is made again for the new objective; one that people hold stays. */
static Redraw switch_objective(App *app, int unused)
{
    (void)unused;
    const bool for_dates = desk_shop(app->desk)->objective == OBJECTIVE_MAKESPAN;
    if (for_dates && !shop_has_due_dates(desk_shop(app->desk)))
        return app_say(app, STYLE_PLAIN,
                       "No job has a due date to plan for. Press e to give them some.");
    desk_stop_searching(app->desk);
    desk_take_news(app->desk);
    const bool held = desk_what_if(app->desk).answer == ANSWER_KEPT;
    const char *words = for_dates ? "Planning for due dates first, then for an early end."
                                  : "Planning for the earliest end, whatever is late.";
    Shop *shop = desk_draft(app->desk);
    shop->objective = for_dates ? OBJECTIVE_TARDINESS : OBJECTIVE_MAKESPAN;
    Problem problem;
    if (!held)
        cost_watch(app, words);
    if (!desk_commit(app->desk, shop, NULL, &problem, "the objective is %s",
                     objective_name(shop->objective))) {
        prompt_problem(app, "The objective stays", &problem, NULL);
        return REDRAW_VIEW;
    }
    desk_take_last_edit(app->desk);
    return app_say(app, STYLE_PLAIN, "%s%s", words,
                   held ? " The plan is kept; press i to plan again." : "");
}

static const Action actions[] = {
    {{'T'}, "now", "move now forward", ask_for_now, 0, 2},
    {{'D'}, "down", "take a machine down", ask_for_downtime, 0, 2},
    {{'a'}, "rush", "add a rush order", ask_for_order, false, 2},
    {{'r'}, "ran long", "an operation ran long", ask_for_overrun, 0, 6},
    {{'w'}, "why", "why is this order late?", why_open, 0, 3},
    {{'d'}, "promise", "promise a date", ask_for_order, true, 4},
    {{'y'}, "shift", "move one operation", place_open, 0, 9},
    {{'O'}, "objective", "switch the objective", switch_objective, 0, 7},
};
static const ActionTable planner_actions = ACTION_TABLE("The planner's day", actions);

static void start(App *app)
{
    app->planner = NEW(Planner, 1);
}

static void before_search(App *app)
{
    cost_watch(app, NULL);
}

static void stop(App *app, bool abrupt)
{
    (void)abrupt;
    Planner *planner = app->planner;
    if (!planner)
        return;
    shop_free(planner->draft);
    held_plan_free(&planner->watched);
    text_free(&planner->opening);
    free(planner);
}

static const ViewKind *const views[] = {&why_view, &fit_view, &place_view, NULL};

const Feature plan_feature = {.chart_actions = &planner_actions,
                              .views = views,
                              .start = start,
                              .tick = cost_tick,
                              .before_search = before_search,
                              .stop = stop};
