#include "tui/study/compare.h"

#include "study/standings.h"
#include "tui/prompt/prompt.h"
#include "tui/study/pair.h"

#define REFRESH_SECONDS 0.1

static const Entry *entry_of(const Studying *studying, int index)
{
    return &studying->standings.entries[compare_row_of(studying, index)];
}

static Redraw refresh(App *app)
{
    Studying *studying = app->studying;
    free(studying->standings.entries);
    studying->standings = comparison_standings(studying->comparison, studying->order);
    if (compare_is_busy(studying))
        app_wake_in(app, REFRESH_SECONDS);
    return REDRAW_VIEW;
}

/* The one whose schedule is on show, or that would plan again. */
static Heuristic current_heuristic(App *app)
{
    const Run *run = desk_scene(app->desk)->run;
    return run->given || desk_busy(app->desk, NULL) ? desk_heuristic(app->desk) : run->heuristic;
}

static void choose(Studying *studying, int index)
{
    studying->centred |= studying->chosen != index;
    studying->chosen = index;
}

static int index_of(const Studying *studying, Heuristic heuristic)
{
    for (int row = 0; row < studying->standings.count; row++)
        if (heuristic_equal(studying->standings.entries[row].heuristic, heuristic))
            return studying->standings.entries[row].index;
    return NONE;
}

static Redraw start_afresh(App *app, int unused)
{
    (void)unused;
    Studying *studying = app->studying;
    comparison_free(studying->comparison);
    Lineup lineup = {.shop = desk_shop(app->desk)};
    lineup_add_all(&lineup);
    choose(studying, lineup_add(&lineup, current_heuristic(app)));
    const SolveOptions options = desk_solve_options(app->desk);
    studying->comparison = comparison_start(desk_shop(app->desk), &lineup, &options);
    lineup_free(&lineup);
    studying->revision = desk_revision(app->desk);
    studying->marked = NONE;
    studying->centred = true;
    studying->order = order_of_objective(desk_shop(app->desk));
    return refresh(app);
}

static bool is_stale(const App *app)
{
    return app->studying->revision != desk_revision(app->desk);
}

Redraw compare_open(App *app, int unused)
{
    if (!app->studying)
        app->studying = NEW(Studying, 1);
    const int current = index_of(app->studying, current_heuristic(app));
    if (current == NONE || is_stale(app))
        start_afresh(app, unused);
    else
        choose(app->studying, current);
    app_push(app, &compare_view, app->studying);
    return refresh(app);
}

void compare_stop(App *app, bool abrupt)
{
    (void)abrupt;
    if (!app->studying)
        return;
    comparison_free(app->studying->comparison);
    free(app->studying->standings.entries);
    free(app->studying);
    app->studying = NULL;
}

Redraw compare_tick(App *app)
{
    if (!app->studying)
        return REDRAW_NOTHING;
    const bool open = app_state(app, &compare_view) != NULL;
    if (!is_stale(app))
        return open && compare_is_busy(app->studying) ? refresh(app) : REDRAW_NOTHING;
    if (open)
        return start_afresh(app, 0);
    compare_stop(app, false);
    return REDRAW_NOTHING;
}

static Redraw move_by(App *app, int rows)
{
    Studying *studying = app->studying;
    const int row = compare_row_of(studying, studying->chosen) + rows;
    studying->chosen =
        studying->standings.entries[CLAMP(row, 0, studying->standings.count - 1)].index;
    studying->centred = false;
    return REDRAW_VIEW;
}

static Redraw turn_page(App *app, int direction)
{
    return move_by(app, direction * MAX(app->studying->rows.height - 1, 1));
}

static Redraw jump_to_end(App *app, int direction)
{
    return move_by(app, direction * app->studying->standings.count);
}

static Redraw sort_again(App *app, int unused)
{
    (void)unused;
    const bool dated = metric_applies(METRIC_TARDINESS, app->studying->standings.shop);
    app->studying->order = (app->studying->order + 1) % (ORDER_TARDINESS + dated);
    app->studying->chosen = NONE;
    return refresh(app);
}

static bool take_found(App *app, void *context, int index, const char *typed, Problem *problem)
{
    (void)context;
    if (index == NONE)
        return problem_set(problem, "No heuristic here matches '%s'.", typed);
    choose(app->studying, index);
    return true;
}

/* In the lineup's order, which holds still while results arrive. */
static Redraw find(App *app, int unused)
{
    (void)unused;
    const Standings *standings = &app->studying->standings;
    struct {
        Label title, summary, name;
    } *words = memory_zeroed((size_t)standings->count, sizeof *words);
    ListItem *items = NEW(ListItem, standings->count);
    const char **names = NEW(const char *, standings->count);
    for (int row = 0; row < standings->count; row++) {
        const Entry *entry = &standings->entries[row];
        words[row].title = heuristic_title(entry->heuristic);
        words[row].summary = heuristic_summary(entry->heuristic);
        words[row].name = heuristic_name(entry->heuristic);
        items[entry->index] = (ListItem){words[row].title.text, words[row].summary.text, NULL};
        names[entry->index] = words[row].name.text;
    }
    prompt_list(app, &(ListPrompt){.title = "Find a heuristic",
                                   .items = items,
                                   .aliases = names,
                                   .count = standings->count,
                                   .current = app->studying->chosen,
                                   .answer = take_found});
    free(names);
    free(items);
    free(words);
    return REDRAW_VIEW;
}

static Redraw say_no_result(App *app, const Entry *entry)
{
    return app_say(app, STYLE_WARNING, "%s has no schedule%s",
                   heuristic_title(entry->heuristic).text,
                   entry_has_ended(entry) ? "; r runs everything again." : " yet.");
}

static Redraw open_chosen(App *app, int unused)
{
    Studying *studying = app->studying;
    const Entry *entry = entry_of(studying, studying->chosen);
    if (is_stale(app))
        return start_afresh(app, unused);
    if (!entry->run)
        return say_no_result(app, entry);
    studying->chosen = entry->index;
    Run *run = run_clone(entry->run);
    run->bound = studying->standings.bound;
    run->proved = entry_is_optimal(entry, &studying->standings);
    desk_adopt(app->desk, run);
    run_free(run);
    app_pop(app);
    return app_say(app, STYLE_PLAIN, "c goes back to the comparison%s.",
                   compare_is_busy(studying) ? ", which is still running" : "");
}

static Redraw pair_up(App *app, int unused)
{
    (void)unused;
    Studying *studying = app->studying;
    const Entry *entry = entry_of(studying, studying->chosen);
    if (!entry->run)
        return say_no_result(app, entry);
    studying->chosen = entry->index;
    if (studying->marked == NONE || studying->marked == entry->index)
        studying->marked = studying->marked == NONE ? entry->index : NONE;
    else
        pair_open(app, comparison_shop(studying->comparison),
                  entry_of(studying, studying->marked)->run, entry->run);
    return REDRAW_VIEW;
}

static Redraw cancel_chosen(App *app, int unused)
{
    (void)unused;
    const Entry *entry = entry_of(app->studying, app->studying->chosen);
    if (entry_has_ended(entry))
        return app_say(app, STYLE_PLAIN, "%s has ended already.",
                       heuristic_title(entry->heuristic).text);
    comparison_cancel(app->studying->comparison, entry->index);
    return refresh(app);
}

static Redraw leave(App *app, int unused)
{
    (void)unused;
    comparison_cancel_all(app->studying->comparison);
    app_pop(app);
    return REDRAW_VIEW;
}

static Redraw stop_or_leave(App *app, int unused)
{
    if (!compare_is_busy(app->studying))
        return leave(app, unused);
    comparison_cancel_all(app->studying->comparison);
    return refresh(app);
}

/* A click chooses a row, and a click on the chosen row opens it. */
static bool take_click(App *app, void *state, const Event *event)
{
    Studying *studying = state;
    const int row = studying->scroll + event->row - studying->rows.top;
    if (event->kind != EVENT_CLICK || !area_holds(studying->rows, event->row, event->column) ||
        row >= studying->standings.count)
        return false;
    studying->centred = false;
    if (studying->chosen == studying->standings.entries[row].index)
        open_chosen(app, 0);
    else
        studying->chosen = studying->standings.entries[row].index;
    return true;
}

static const Action actions[] = {
    {{K_UP, 'k'}, "move", "previous, next heuristic", move_by, -1, 4},
    {{K_DOWN, 'j'}, NULL, NULL, move_by, 1, 0},
    {{K_PAGE_UP}, NULL, "a page up, down", turn_page, -1, 0},
    {{K_PAGE_DOWN}, NULL, NULL, turn_page, 1, 0},
    {{K_HOME, 'g'}, NULL, "first, last heuristic", jump_to_end, -1, 0},
    {{K_END, 'G'}, NULL, NULL, jump_to_end, 1, 0},
    {{K_ENTER}, "open", "open it in the chart", open_chosen, 0, 0},
    {{' '}, "pair", "mark one, show two", pair_up, 0, 1},
    {{'s'}, "sort", "sort by the next column", sort_again, 0, 1},
    {{'/'}, "find", "find a heuristic by name", find, 0, 1},
    {{'x'}, "cancel", "cancel this one", cancel_chosen, 0, 2},
    {{'r'}, "rerun", "run them all again", start_afresh, 0, 6},
    {{'q', 'c'}, "back", "cancel all and go back", leave, 0, 0},
    {{K_ESCAPE, CONTROL('c')}, NULL, "cancel all, or go back", stop_or_leave, 0, 0},
};
static const ActionTable table = ACTION_TABLE("Comparing", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind compare_view = {
    .tables = tables,
    .draw = compare_draw,
    .draw_hint = compare_draw_hint,
    .event = take_click,
};
