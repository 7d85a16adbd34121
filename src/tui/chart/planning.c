/* The planning layout's own keys, and which keys each layout offers. */
#include "shop/uses.h"
#include "tui/chart/chart_view.h"

enum { LAST_RANK = 9 };

bool planning_suits(const Scene *scene)
{
    const bool saved_plan = scene->run->given && !scene->provisional;
    return saved_plan || shop_has_clock(scene->shop) || shop_uses(scene->shop) & USES_DUE_DATES;
}

void planning_show(App *app)
{
    if (app->chart.planning)
        return;
    ChartView *view = app_state(app, &chart_view);
    view->playing = false;
    desk_show_answer(app->desk);
    app->chart.planning = true;
}

static Redraw switch_layout(App *app, int unused)
{
    (void)unused;
    if (app->chart.planning)
        app->chart.planning = false;
    else
        planning_show(app);
    app->chart.reveal = true;
    return REDRAW_VIEW;
}

static Redraw sort_orders(App *app, int unused)
{
    (void)unused;
    ChartView *view = app_state(app, &chart_view);
    if (app->chart.planning)
        orders_sort_next(&view->orders, desk_scene(app->desk)->shop);
    planning_show(app);
    return REDRAW_VIEW;
}

static const Action actions[] = {
    {{'L'}, "layout", "planning or stepping layout", switch_layout, 0, 0},
    {{'o'}, "sort", "sort the list of orders", sort_orders, 0, 1},
};

const ActionTable layout_actions = ACTION_TABLE("Planning", actions);

static int rank_for_planner(const Action *action)
{
    static const struct {
        Key key;
        int rank;
    } ranks[] = {{'n', NONE}, {'p', NONE}, {',', NONE}, {' ', NONE}, {'Q', NONE},
                 {'L', 2},    {'i', 1},    {'s', 1},    {'x', 3},    {'+', 3},
                 {'h', 5},    {'/', 4},    {'u', 4},    {'c', 8},    {'C', LAST_RANK}};
    for (int i = 0; i < COUNT_OF(ranks); i++) {
        if (ranks[i].key == action->keys[0])
            return ranks[i].rank;
    }
    return action->rank;
}

int planning_rank(const App *app, const void *state, const Action *action)
{
    (void)state;
    const Shop *shop = desk_shop(app->desk);
    const Key key = action->keys[0];
    if (key == 'z' && !(shop_uses(shop) & USES_CLOSED_TIME))
        return NONE;
    if (app->chart.planning)
        return rank_for_planner(action);
    if (key == 'L')
        return planning_suits(desk_scene(app->desk)) ? 1 : LAST_RANK;
    return key == 'o' ? NONE : action->rank;
}
