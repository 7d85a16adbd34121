#include "tui/chart/chart_view.h"

#include "tui/prompt/prompt.h"

static bool has_selection(const Scene *scene)
{
    return scene->job != NONE && scene->stage != NONE && scene->schedule->placed[scene->job];
}

/* The first press of any selecting key takes the job that already stands out. */
static Redraw begin_selection(App *app, const Scene *scene)
{
    if (scene->schedule->length == 0 || scene->shop->stage_count == 0)
        return REDRAW_NOTHING;
    JobIndex job = chart_gantt(app, scene).job;
    if (job == NONE || !scene->schedule->placed[job])
        job = scene->schedule->sequence[0];
    chart_select(app, job, shop_first_visit(scene->shop, job));
    return REDRAW_VIEW;
}

/* Orders the bars and skips of a stage from left to right, and then from the top. */
static int compare_in_stage(const Scene *scene, JobIndex a, JobIndex b)
{
    const Operation *first = schedule_at(scene->schedule, a, scene->stage);
    const Operation *second = schedule_at(scene->schedule, b, scene->stage);
    if (first->start != second->start)
        return first->start < second->start ? -1 : 1;
    if (first->machine != second->machine)
        return (unsigned)first->machine < (unsigned)second->machine ? -1 : 1;
    return COMPARE(a, b);
}

static Redraw move_in_stage(App *app, int direction)
{
    const Scene *scene = desk_scene(app->desk);
    if (!has_selection(scene))
        return begin_selection(app, scene);
    JobIndex next = NONE;
    for (int i = 0; i < scene->schedule->length; i++) {
        const JobIndex job = scene->schedule->sequence[i];
        if (compare_in_stage(scene, job, scene->job) == direction &&
            (next == NONE || compare_in_stage(scene, next, job) == direction))
            next = job;
    }
    chart_select(app, next == NONE ? scene->job : next, scene->stage);
    return REDRAW_VIEW;
}

/* Along the list of orders, which keeps any selected stage. */
static Redraw move_in_list(App *app, int direction, bool round)
{
    const ChartView *view = chart_view_of(app);
    const Gantt gantt = chart_gantt(app, desk_scene(app->desk));
    const int count = gantt.shop->job_count;
    if (count == 0)
        return REDRAW_NOTHING;
    JobIndex *jobs = orders_in_turn(&view->orders, &gantt);
    const Position at = sequence_find(jobs, count, gantt.job);
    const Position next = at == NONE ? view->orders.first
                          : round    ? (at + direction + count) % count
                                     : at + direction;
    chart_select(app, jobs[CLAMP(next, 0, count - 1)], gantt.stage);
    free(jobs);
    return REDRAW_VIEW;
}

static Redraw move_on_route(App *app, int direction)
{
    const Scene *scene = desk_scene(app->desk);
    if (!has_selection(scene))
        return app->chart.planning ? move_in_list(app, direction, false)
                                   : begin_selection(app, scene);
    chart_select(app, scene->job, CLAMP(scene->stage + direction, 0, scene->shop->stage_count - 1));
    return REDRAW_VIEW;
}

static Redraw move_in_sequence(App *app, int direction)
{
    const Scene *scene = desk_scene(app->desk);
    const Schedule *schedule = scene->schedule;
    if (app->chart.planning)
        return move_in_list(app, direction, true);
    if (!has_selection(scene))
        return begin_selection(app, scene);
    const Position position = sequence_find(schedule->sequence, schedule->length, scene->job);
    chart_select(app,
                 schedule->sequence[(position + direction + schedule->length) % schedule->length],
                 scene->stage);
    return REDRAW_VIEW;
}

static bool take_job(App *app, void *context, int index, const char *typed, Problem *problem)
{
    (void)context;
    const Shop *shop = desk_scene(app->desk)->shop;
    if (index == NONE || index >= shop->job_count)
        return problem_set(problem, "No job's name holds \"%s\".", typed);
    chart_select(app, index, shop_first_visit(shop, index));
    return true;
}

static void describe_job(Text *out, const Scene *scene, JobIndex job)
{
    const Shop *shop = scene->shop;
    const char *joint = "skips ";
    for (StageIndex k = 0; k < shop->stage_count && out->length < 200; k++) {
        if (shop_time(shop, job, k) == 0) {
            text_printf(out, "%s%s", joint, shop->stages[k].name);
            joint = ", ";
        }
    }
}

static Redraw find_job(App *app, int unused)
{
    (void)unused;
    const Scene *scene = desk_scene(app->desk);
    const int count = scene->shop->job_count;
    Text *details = NEW(Text, count);
    ListItem *items = NEW(ListItem, count);
    for (JobIndex j = 0; j < count; j++) {
        describe_job(&details[j], scene, j);
        items[j] = (ListItem){scene->shop->jobs[j].name, text_string(&details[j]), NULL};
    }
    prompt_list(app, &(ListPrompt){.title = "Find a job",
                                   .items = items,
                                   .count = count,
                                   .current = scene->job,
                                   .answer = take_job});
    for (JobIndex j = 0; j < count; j++)
        text_free(&details[j]);
    free(details);
    free(items);
    return REDRAW_VIEW;
}

static const Action actions[] = {
    {{K_LEFT}, NULL, "along the stage", move_in_stage, -1, 0},
    {{K_RIGHT}, NULL, NULL, move_in_stage, 1, 0},
    {{K_UP}, NULL, "along the route or orders", move_on_route, -1, 0},
    {{K_DOWN}, NULL, NULL, move_on_route, 1, 0},
    {{K_TAB}, NULL, "along sequence or orders", move_in_sequence, 1, 0},
    {{K_BACK_TAB}, NULL, NULL, move_in_sequence, -1, 0},
    {{'/'}, "find", "find a job by name", find_job, 0, 6},
};

const ActionTable select_actions = ACTION_TABLE("Selecting a bar", actions);
