/* Recording that an operation ran long. */
#include "shop/when.h"
#include "tui/draw/times.h"
#include "tui/plan/planner.h"
#include "tui/prompt/prompt.h"

#include <string.h>
#include <strings.h>

/* "+30min" counts from the planned end, "in 1h" from now, and a time of day from the start. */
static Time base_for(const Shop *shop, const Operation *operation, const char *typed)
{
    static const char *const from_now[] = {"now", "in", "ago", "today", "tomorrow", "yesterday"};
    if (typed[strspn(typed, " ")] == '+')
        return operation->end;
    for (const char *word = typed; *word; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        for (int i = 0; i < COUNT_OF(from_now); i++) {
            if (length == strlen(from_now[i]) && strncasecmp(word, from_now[i], length) == 0)
                return shop->now;
        }
        word += length;
    }
    return operation->start;
}

static bool take_end(App *app, void *context, const char *typed, Problem *problem)
{
    const Planner *planner = context;
    const Shop *shop = desk_whole_shop(app->desk);
    const Operation *operation =
        schedule_at(desk_scene(app->desk)->schedule, planner->job, planner->stage);
    Time end = 0;
    if (shop_has_clock(shop) && length_parse(shop, typed, &end))
        end += operation->end;
    else if (!when_parse(shop, typed, base_for(shop, operation, typed), DAY_END, &end, problem))
        return false;
    Text what = {0};
    append_order(&what, app, planner->job);
    text_printf(&what, " ends %s at %s instead of %s", shop->stages[planner->stage].name,
                brief_moment(shop, end, DAY_END).text,
                brief_moment(shop, operation->end, DAY_END).text);
    Replanned event;
    const bool done = replan_record_end(shop, desk_run(app->desk)->plan, planner->job,
                                        planner->stage, end, &event, problem) &&
                      commit_event(app, event, what.bytes, problem);
    text_free(&what);
    return done;
}

static void ask_when(App *app, JobIndex job, StageIndex stage)
{
    chart_select(app, job, stage);
    const Shop *shop = desk_shop(app->desk);
    app->planner->job = job;
    app->planner->stage = stage;
    Text question = {0};
    text_printf(&question, "Planned to end at %s; it ends (%s)",
                brief_moment(shop, selected_operation(app)->end, DAY_END).text,
                shop_has_clock(shop) ? "+30min, 2pm" : "+2, 14");
    prompt_line(app, &(LinePrompt){
                         .question = question.bytes, .answer = take_end, .context = app->planner});
    text_free(&question);
}

/* The operations that are under way at `now`, as [job * stage_count + stage], stage by stage. */
static int *under_way(const Scene *scene, int *count)
{
    const Shop *shop = scene->shop;
    int *found = NULL, capacity = 0;
    *count = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        for (JobIndex j = 0; j < shop->job_count; j++) {
            const Operation *operation = schedule_at(scene->schedule, j, k);
            if (operation->machine == NONE || operation->start > shop->now ||
                operation->end < shop->now)
                continue;
            RESERVE(found, capacity, *count + 1);
            found[(*count)++] = j * shop->stage_count + k;
        }
    }
    return found;
}

static bool take_operation(App *app, void *context, int index, const char *typed, Problem *problem)
{
    const int *found = context;
    const int stages = desk_shop(app->desk)->stage_count;
    if (index == NONE)
        return problem_set(
            problem,
            "Nothing under way matches \"%.40s\". For an earlier operation, select its bar", typed);
    ask_when(app, found[index] / stages, found[index] % stages);
    return true;
}

static Redraw ask_which(App *app)
{
    const Scene *scene = desk_scene(app->desk);
    const Shop *shop = scene->shop;
    int count = 0;
    int *found = under_way(scene, &count);
    if (!found)
        return app_say(app, STYLE_PLAIN,
                       "Nothing is under way now. Select a bar with the arrows, then press r.");
    ListItem *items = NEW(ListItem, count);
    Text *details = NEW(Text, count);
    for (int i = 0; i < count; i++) {
        const Operation *operation = &scene->schedule->operations[found[i]];
        append_machine(&details[i], shop, found[i] % shop->stage_count, operation->machine);
        text_printf(&details[i], " until %s", brief_moment(shop, operation->end, DAY_END).text);
        items[i] =
            (ListItem){shop->jobs[found[i] / shop->stage_count].name, details[i].bytes, NULL};
    }
    prompt_list(app, &(ListPrompt){.title = "Which operation runs long?",
                                   .items = items,
                                   .count = count,
                                   .answer = take_operation,
                                   .context = found,
                                   .release = free});
    for (int i = 0; i < count; i++)
        text_free(&details[i]);
    free(details);
    free(items);
    return REDRAW_VIEW;
}

Redraw ask_for_overrun(App *app, int unused)
{
    (void)unused;
    if (!hold_still(app))
        return REDRAW_VIEW;
    if (!selected_operation(app))
        return ask_which(app);
    const Scene *scene = desk_scene(app->desk);
    ask_when(app, scene->job, scene->stage);
    return REDRAW_VIEW;
}
