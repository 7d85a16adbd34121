#include "tui/chart/chart_view.h"

#include "base/clock.h"
#include "tui/prompt/prompt.h"

#include <ctype.h>

static const double speeds[] = {0.25, 0.5, 1, 2, 4, 8, 16, 32, 64}; /* steps a second */

enum { USUAL_TEMPO = 3, SLOWEST = -USUAL_TEMPO, FASTEST = COUNT_OF(speeds) - 1 - USUAL_TEMPO };

double steps_per_second(const ChartView *view)
{
    return speeds[USUAL_TEMPO + view->speed];
}

/* Any move by hand takes over from playing, and from the planning layout. */
static Desk *paused_desk(App *app)
{
    ChartView *view = chart_view_of(app);
    view->playing = app->chart.planning = false;
    return app->desk;
}

static Redraw step_by(App *app, int steps)
{
    if (desk_step_by(paused_desk(app), steps))
        return REDRAW_VIEW;
    return app_say(app, STYLE_PLAIN, "This is the %s step.",
                   steps > 0 ? "last step; g goes back to the first" : "first");
}

static Redraw go_to_end(App *app, int step)
{
    desk_go_to_step(paused_desk(app), step);
    return REDRAW_VIEW;
}

static Redraw go_to_improvement(App *app, int direction)
{
    if (desk_go_to_improvement(paused_desk(app), direction))
        return REDRAW_VIEW;
    const bool by_makespan = desk_shop(app->desk)->objective == OBJECTIVE_MAKESPAN;
    return app_say(app, STYLE_PLAIN, "No %s step %s the schedule.",
                   direction > 0 ? "later" : "earlier", by_makespan ? "shortens" : "improves");
}

static Redraw walk_candidates(App *app, int by)
{
    if (desk_walk_candidates(paused_desk(app), by))
        return REDRAW_VIEW;
    const Scene *scene = desk_scene(app->desk);
    if (scene->run->steps[scene->step].kind == STEP_PLAN)
        return app_say(app, STYLE_PLAIN, "This step is a whole plan, so it has no candidates.");
    return REDRAW_VIEW;
}

static bool take_step_number(App *app, void *context, const char *text, Problem *problem)
{
    (void)context;
    const int count = desk_scene(app->desk)->run->step_count;
    char *end = NULL;
    const long number = strtol(text, &end, 10);
    while (isspace((unsigned char)*end))
        end++;
    if (*end || (text[0] && (number < 1 || number > count)))
        return problem_set(problem, "Type a step number from 1 to %d.", count);
    if (text[0])
        desk_go_to_step(app->desk, (StepIndex)number - 1);
    return true;
}

static Redraw ask_for_step(App *app, int unused)
{
    (void)unused;
    Text question = {0};
    text_printf(&question, "Go to step (1 to %d)", desk_scene(paused_desk(app))->run->step_count);
    prompt_line(app, &(LinePrompt){.question = text_string(&question), .answer = take_step_number});
    text_free(&question);
    return REDRAW_VIEW;
}

bool steps_are_done(const Scene *scene)
{
    for (StepIndex i = scene->step + 1; i < scene->run->step_count; i++) {
        const Step *step = &scene->run->steps[i];
        if (step->kind != STEP_MOVE || step->position != step->from)
            return false;
    }
    return true;
}

static bool at_last_step(Desk *desk)
{
    const Scene *scene = desk_scene(desk);
    return scene->step == scene->run->step_count - 1;
}

static Redraw play_or_pause(App *app, int unused)
{
    (void)unused;
    ChartView *view = chart_view_of(app);
    app->chart.planning = false;
    if (desk_scene(app->desk)->run->step_count == 1)
        return app_say(app, STYLE_PLAIN, "There is only one step to show; h picks a heuristic.");
    view->playing = !view->playing;
    view->next_step_at = clock_now() + 1 / steps_per_second(view);
    if (view->playing && at_last_step(app->desk))
        desk_go_to_step(app->desk, 0);
    return REDRAW_VIEW;
}

static Redraw change_speed(App *app, int by)
{
    ChartView *view = chart_view_of(app);
    view->speed = CLAMP(view->speed + by, SLOWEST, FASTEST);
    const double rate = steps_per_second(view);
    view->next_step_at = MIN(view->next_step_at, clock_now() + 1 / rate);
    if (view->playing)
        return REDRAW_VIEW;
    return app_say(app, STYLE_PLAIN, "Space plays at %g step%s a second.", rate,
                   rate == 1 ? "" : "s");
}

Redraw steps_tick(App *app, void *state)
{
    ChartView *view = state;
    view->playing = view->playing && app_top(app).state == view;
    if (!view->playing)
        return REDRAW_NOTHING;
    const double now = clock_now();
    const bool due = now >= view->next_step_at;
    if (due) {
        desk_step_by(app->desk, 1);
        view->playing = !at_last_step(app->desk);
        view->next_step_at = MAX(view->next_step_at + 1 / steps_per_second(view), now);
    }
    app_wake_in(app, view->next_step_at - now);
    return due ? REDRAW_VIEW : REDRAW_NOTHING;
}

static const Action actions[] = {
    {{'n'}, "next", "next step", step_by, 1, 0},
    {{'p'}, "back", "previous step", step_by, -1, 0},
    {{'g'}, NULL, "first, last step", go_to_end, 0, 0},
    {{'G'}, NULL, NULL, go_to_end, INT_MAX, 0},
    {{'N'}, NULL, "next, previous improvement", go_to_improvement, 1, 0},
    {{'P'}, NULL, NULL, go_to_improvement, -1, 0},
    {{':'}, NULL, "go to a step", ask_for_step, 0, 0},
    {{','}, "candidate", "previous, next candidate", walk_candidates, -1, 1},
    {{'.'}, NULL, NULL, walk_candidates, 1, 0},
    {{' '}, "play", "play or pause", play_or_pause, 0, 2},
    {{'<'}, NULL, "play slower, faster", change_speed, -1, 0},
    {{'>'}, NULL, NULL, change_speed, 1, 0},
};

const ActionTable step_actions = ACTION_TABLE("Steps", actions);
