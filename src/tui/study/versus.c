#include "tui/study/versus.h"

#include "study/comparison.h"
#include "tui/study/pair.h"
#include "tui/widget/header.h"

#define REFRESH_SECONDS 0.1

enum { METER_WIDTH = 24 };

static void draw(App *app, void *state, Area area)
{
    header_draw(app, &area, desk_scene(app->desk));
    const Standings standings = comparison_standings(state, ORDER_NAME);
    Pen pen = pen_at(area, area.height / 2, area.width / 8);
    pen_text(&pen, STYLE_STRONG, "Running NEH and DFF  ");
    pen_meter(&pen, STYLE_ACCENT, standings.fraction, METER_WIDTH);
    free(standings.entries);
}

static Redraw tick(App *app, void *state)
{
    const Standings standings = comparison_standings(state, ORDER_NAME);
    const Run *runs[2] = {NULL, NULL};
    for (int i = 0; i < standings.count; i++)
        runs[standings.entries[i].index] = standings.entries[i].run;
    free(standings.entries);
    if (standings.ended < standings.count || app_top(app).state != state) {
        app_wake_in(app, REFRESH_SECONDS);
        return REDRAW_VIEW;
    }
    app_pop(app);
    if (!runs[0] || !runs[1])
        return app_say(app, STYLE_BAD, "A schedule fails its check, which is a bug in flowgantt.");
    pair_open(app, standings.shop, runs[0], runs[1]);
    return REDRAW_VIEW;
}

static void release(App *app, void *state)
{
    (void)app;
    comparison_free(state);
}

static const ViewKind waiting_view = {.draw = draw, .tick = tick, .close = release};

/* DFF is the variant in use, if one is, and above it is the sequence that it starts from. */
Redraw versus_open(App *app, int unused)
{
    (void)unused;
    const Heuristic current = desk_heuristic(app->desk);
    const Heuristic dff = heuristic_is_dff(current) ? current : heuristic_of(HEURISTIC_DFF_N);
    Heuristic start = heuristic_of(dff.kind == HEURISTIC_DFF_R ? HEURISTIC_RAJ : HEURISTIC_NEH);
    start.rule = dff.rule;
    Lineup lineup = {0};
    lineup_add(&lineup, start);
    lineup_add(&lineup, dff);
    const SolveOptions options = desk_solve_options(app->desk);
    Comparison *comparison = comparison_start(desk_shop(app->desk), &lineup, &options);
    lineup_free(&lineup);
    comparison_busy(comparison); /* so that a quick pair opens without a flash of the meter */
    app_push(app, &waiting_view, comparison);
    return REDRAW_VIEW;
}
