/* The planning layout's own keys, and which keys each layout offers. */
#include "desk/save.h"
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
    ChartView *view = chart_view_of(app);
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
    ChartView *view = chart_view_of(app);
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

typedef struct {
    Key key;
    int rank;
} KeyRank;

static const KeyRank for_planning[] = {
    {'n', NONE},      {'p', NONE},      {',', NONE},      {' ', NONE}, {'Q', NONE}, {'V', NONE},
    {'i', 1},         {'s', 1},         {'e', 3},         {'x', 2},    {'u', 4},    {'L', 4},
    {'o', 5},         {'z', 5},         {'/', 6},         {'+', 7},    {'h', 7},    {'c', 8},
    {'m', LAST_RANK}, {'v', LAST_RANK}, {'C', LAST_RANK}, {0, 0}};

static const KeyRank for_stepping[] = {{'o', NONE},      {'T', NONE},      {'D', NONE}, {'a', NONE},
                                       {'r', NONE},      {'w', NONE},      {'d', NONE}, {'y', NONE},
                                       {'O', NONE},      {'Q', 5},         {'V', 5},    {'M', 5},
                                       {'x', 5},         {'+', 6},         {'s', 7},    {'u', 7},
                                       {'v', LAST_RANK}, {'C', LAST_RANK}, {0, 0}};

int planning_rank(const App *app, const void *state, const Action *action)
{
    (void)state;
    const Key key = action->keys[0];
    if (key == 'z' && !(shop_uses(desk_shop(app->desk)) & USES_CLOSED_TIME))
        return NONE;
    if (key == 'O' && !shop_has_due_dates(desk_shop(app->desk)))
        return NONE;
    if ((key == 's' || key == 'u') && !app->chart.planning && desk_unsaved(app->desk))
        return 3;
    if (key == 'L' && app->chart.planning && !shop_has_clock(desk_shop(app->desk)))
        return 0;
    if (key == 'L' && !app->chart.planning)
        return planning_suits(desk_scene(app->desk)) ? 1 : LAST_RANK;
    for (const KeyRank *at = app->chart.planning ? for_planning : for_stepping; at->key; at++) {
        if (at->key == key)
            return at->rank;
    }
    return action->rank;
}
