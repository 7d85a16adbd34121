#include "tui/chart/chart_view.h"

#include "tui/app/feature.h"
#include "tui/prompt/prompt.h"

static bool take_heuristic(App *app, void *context, int index, const char *typed, Problem *problem)
{
    (void)context;
    Heuristic heuristic = heuristic_at(MAX(index, 0));
    if (index == NONE && !heuristic_parse(typed, &heuristic, problem))
        return false;
    desk_solve(app->desk, heuristic);
    return true;
}

static Redraw pick_heuristic(App *app, int unused)
{
    (void)unused;
    const int count = heuristic_count_for(desk_shop(app->desk));
    Label *names = NEW(Label, count);
    Label *summaries = NEW(Label, count);
    ListItem *items = NEW(ListItem, count);
    ListPrompt prompt = {
        .title = "Pick a heuristic", .items = items, .count = count, .answer = take_heuristic};
    for (int i = 0; i < count; i++) {
        const Heuristic heuristic = heuristic_at(i);
        names[i] = heuristic_name(heuristic);
        summaries[i] = heuristic_summary(heuristic);
        items[i] = (ListItem){names[i].text, summaries[i].text, NULL};
        if (heuristic_equal(heuristic, desk_heuristic(app->desk)))
            prompt.current = i;
    }
    prompt_list(app, &prompt);
    free(summaries);
    free(names);
    free(items);
    return REDRAW_VIEW;
}

static Redraw improve(App *app, int unused)
{
    (void)unused;
    ChartView *view = chart_view_of(app);
    view->playing = false;
    for (const Feature *const *feature = app->features; *feature; feature++) {
        if ((*feature)->before_search)
            (*feature)->before_search(app);
    }
    desk_improve(app->desk);
    return REDRAW_VIEW;
}

static const Action actions[] = {
    {{'h'}, "heuristic", "pick a heuristic", pick_heuristic, 0, 1},
    {{'i'}, "improve", "improve this schedule", improve, 0, 4},
};

const ActionTable run_actions = ACTION_TABLE("Solving", actions);
