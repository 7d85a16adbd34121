/* The questions that describe a new order: its work, its name and, for a rush order, its due date
 * and weight. Each answer goes into the planner's draft, and is checked there. */
#include "desk/values/acceptable.h"
#include "shop/when.h"
#include "tui/draw/times.h"
#include "tui/plan/planner.h"
#include "tui/prompt/prompt.h"

#include <stdio.h>
#include <string.h>

typedef bool Answerer(App *app, void *context, const char *typed, Problem *problem);

static void ask(App *app, const char *question, const char *initial, Answerer *answer)
{
    prompt_line(app, &(LinePrompt){.question = question,
                                   .initial = initial,
                                   .replace = true,
                                   .answer = answer,
                                   .context = app->planner->draft});
}

static Job *order_of(const Shop *draft)
{
    return &draft->jobs[draft->job_count - 1];
}

static bool is_blank(const char *typed)
{
    return !typed[strspn(typed, " ")];
}

/* The caller frees it. */
static char *trimmed(const char *typed)
{
    Text text = {0};
    text_append(&text, typed + strspn(typed, " "));
    while (text.length > 0 && text.bytes[text.length - 1] == ' ')
        text_truncate(&text, text.length - 1);
    return text_take(&text);
}

static bool take_weight(App *app, void *context, const char *typed, Problem *problem)
{
    char *rest = NULL;
    const long weight = strtol(typed, &rest, 10);
    if (weight < 1 || weight > MAX_WEIGHT || !is_blank(rest))
        return problem_set(problem, "A weight is a whole number from 1 to %d", MAX_WEIGHT);
    order_of(context)->weight = (int)weight;
    if (!shop_acceptable(context, problem))
        return false;
    fit_open(app);
    return true;
}

static bool take_due(App *app, void *context, const char *typed, Problem *problem)
{
    Shop *draft = context;
    Time due = NO_TIME;
    if (shop_has_clock(draft) && length_parse(draft, typed, &due))
        due += draft->now;
    else if (is_blank(typed))
        due = NO_TIME;
    else if (!when_parse(draft, typed, draft->now, DAY_END, &due, problem))
        return false;
    order_of(draft)->due = due;
    if (!shop_acceptable(draft, problem))
        return false;
    int heaviest = 1;
    for (JobIndex j = 0; j < draft->job_count; j++)
        heaviest = MAX(heaviest, draft->jobs[j].weight);
    if (due == NO_TIME)
        fit_open(app);
    else
        ask(app, "Weight (how much it hurts to be late)", time_text(heaviest * TIME_UNIT).text,
            take_weight);
    return true;
}

static bool take_name(App *app, void *context, const char *typed, Problem *problem)
{
    Shop *draft = context;
    if (is_blank(typed))
        return problem_set(problem, "An order needs a name");
    free(order_of(draft)->name);
    order_of(draft)->name = trimmed(typed);
    if (!shop_acceptable(draft, problem))
        return false;
    if (app->planner->promise)
        fit_open(app);
    else
        ask(app,
            shop_has_clock(draft) ? "Due (wed 14:00, tomorrow, +8h)" : "Due (20, +8, or nothing)",
            NULL, take_due);
    return true;
}

static void ask_for_name(App *app)
{
    ask(app, "Name of the order", order_of(app->planner->draft)->name, take_name);
}

static bool take_family(App *app, void *context, const char *typed, Problem *problem)
{
    Shop *draft = context;
    char *family = trimmed(typed);
    shop_set_family(draft, draft->job_count - 1, NONE, family[0] ? family : NULL);
    free(family);
    if (!shop_acceptable(draft, problem))
        return false;
    ask_for_name(app);
    return true;
}

static bool has_setups(const Shop *shop)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        for (MachineIndex m = 0; m < shop->stages[k].machine_count; m++) {
            if (shop_setups(shop, k, m))
                return true;
        }
    }
    return false;
}

static void ask_for_time(App *app, StageIndex stage);

static bool take_time(App *app, void *context, const char *typed, Problem *problem)
{
    Shop *draft = context;
    const StageIndex stage = app->planner->stage;
    const JobIndex job = draft->job_count - 1;
    Time time = 0;
    bool rounded = false;
    if (!time_parse(typed, draft->unit, &time, &rounded, problem))
        return false;
    shop_set_time(draft, job, stage, time);
    if (!shop_acceptable(draft, problem))
        return false;
    if (stage + 1 < draft->stage_count)
        ask_for_time(app, stage + 1);
    else if (shop_job_visits(draft, job) == 0)
        return problem_set(problem, "An order needs a time at one stage at least");
    else if (has_setups(draft))
        ask(app, "Family, for setups (nothing for its own)", NULL, take_family);
    else
        ask_for_name(app);
    return true;
}

static void ask_for_time(App *app, StageIndex stage)
{
    const Shop *draft = app->planner->draft;
    Text question = {0};
    text_printf(&question, "Time at %s", draft->stages[stage].name);
    if (draft->unit)
        text_printf(&question, ", in %s", draft->unit);
    text_append(&question, " (nothing skips it)");
    app->planner->stage = stage;
    ask(app, question.bytes, NULL, take_time);
    text_free(&question);
}

/* Its work and families, without its dates or anything fixed. A model with no family is one of its
 * own, which the copy joins. */
static void copy_work(Shop *draft, const Shop *shop, JobIndex model)
{
    const JobIndex job = draft->job_count - 1;
    const Job *from = &shop->jobs[model];
    bool has_family = from->family;
    shop_set_family(draft, job, NONE, from->family);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Visit *visit = job_visit(from, k);
        shop_set_time(draft, job, k, visit->machine_times.count ? 0 : from->times[k]);
        for (int i = 0; i < visit->machine_times.count; i++)
            shop_set_machine_time(draft, job, k, visit->machine_times.list[i].machine,
                                  visit->machine_times.list[i].time);
        if (visit->family)
            shop_set_family(draft, job, k, visit->family);
        has_family = has_family || visit->family;
    }
    if (!has_family && has_setups(shop))
        shop_set_family(draft, job, NONE, from->name);
}

/* The list's first item is to type the times, and the jobs of the whole shop follow. */
static bool take_model(App *app, void *context, int index, const char *typed, Problem *problem)
{
    Planner *planner = context;
    const Shop *shop = desk_whole_shop(app->desk);
    if (index == NONE)
        return problem_set(problem, "No order has \"%.40s\" in its name", typed);
    if (index > 0 && shop_job_visits(shop, index - 1) == 0)
        return problem_set(problem, "That order skips every stage");
    char name[32];
    int number = 1;
    do
        snprintf(name, sizeof name, "%s %d", planner->promise ? "New order" : "Rush", number++);
    while (shop_job_named(shop, name) != NONE);
    shop_free(planner->draft);
    planner->draft = desk_draft(app->desk);
    shop_insert_job(planner->draft, shop->job_count, name)->release = shop->now;
    if (index == 0) {
        ask_for_time(app, 0);
    } else {
        copy_work(planner->draft, shop, index - 1);
        ask_for_name(app);
    }
    return true;
}

Redraw ask_for_order(App *app, int promise)
{
    const Shop *shop = desk_whole_shop(app->desk);
    if (shop->job_count >= MAX_JOBS)
        return app_say(app, STYLE_BAD, "A shop holds at most %d jobs.", MAX_JOBS);
    if (!hold_still(app))
        return REDRAW_VIEW;
    const Scene *scene = desk_scene(app->desk);
    const bool modelled = scene->job != NONE && shop_job_visits(scene->shop, scene->job) > 0;
    ListItem *items = NEW(ListItem, shop->job_count + 1);
    items[0] = (ListItem){"none of these: type its times", NULL, NULL};
    for (JobIndex j = 0; j < shop->job_count; j++)
        items[j + 1] = (ListItem){shop->jobs[j].name, shop->jobs[j].family, NULL};
    app->planner->promise = promise;
    prompt_list(app,
                &(ListPrompt){.title = promise ? "Promise a date for an order like"
                                               : "Add a rush order like",
                              .items = items,
                              .count = shop->job_count + 1,
                              .current = modelled ? shop_job_number(scene->shop, scene->job) : 0,
                              .answer = take_model,
                              .context = app->planner});
    free(items);
    return REDRAW_VIEW;
}
