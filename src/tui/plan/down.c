/* Taking a machine down for a while. */
#include "shop/when.h"
#include "tui/draw/short_name.h"
#include "tui/draw/times.h"
#include "tui/plan/planner.h"
#include "tui/prompt/prompt.h"

#include <string.h>
#include <strings.h>

enum { LONGEST_NAME = 16 };

/* What follows `word` if the text begins with it; else NULL. */
static const char *after_word(const char *text, const char *word)
{
    text += strspn(text, " ");
    const size_t length = strlen(word);
    return strncasecmp(text, word, length) == 0 && text[length] == ' ' ? text + length + 1 : NULL;
}

static const char *after_until(const char *text)
{
    static const char *const words[] = {"until", "till", "to", "-"};
    const char *rest = NULL;
    for (int i = 0; !rest && i < COUNT_OF(words); i++)
        rest = after_word(text, words[i]);
    return rest;
}

/* "3h", "for 3h", "until noon" or "noon". */
static bool parse_end(const Shop *shop, const char *typed, Period *period, Problem *problem)
{
    const char *until = after_until(typed);
    const char *lasting = after_word(typed, "for");
    Time length = 0;
    if (!until && length_parse(shop, lasting ? lasting : typed, &length)) {
        period->to = period->from + length;
        return true;
    }
    if (lasting)
        return problem_set(problem, "\"%.40s\" is not a length of time", lasting);
    return when_parse(shop, until ? until : typed, period->from, DAY_END, &period->to, problem);
}

/* Where the words for the end begin, after those for the beginning; or NULL. A dash counts only if
 * it is the only one, as a date has two. */
static const char *find_end(const char *typed)
{
    for (const char *space = strchr(typed, ' '); space; space = strchr(space + 1, ' ')) {
        if (after_until(space) || after_word(space, "for"))
            return space;
    }
    const char *dash = strchr(typed, '-');
    return dash && dash > typed && dash == strrchr(typed, '-') ? dash : NULL;
}

static bool parse_period(const Shop *shop, const char *typed, Period *period, Problem *problem)
{
    const char *from = after_word(typed, "from");
    const char *rest = from ? from : typed + strspn(typed, " ");
    const char *end = find_end(rest);
    period->from = shop->now;
    if (!rest[0] || (from && !end))
        return problem_set(problem, "Say how long it is down, or until when");
    if (!end)
        return parse_end(shop, rest, period, problem);
    Text beginning = {0};
    text_append_bytes(&beginning, rest, (size_t)(end - rest));
    const bool begins =
        when_parse(shop, text_string(&beginning), shop->now, DAY_BEGINNING, &period->from, problem);
    text_free(&beginning);
    return begins &&
           (*end == '-' ? when_parse(shop, end + 1, period->from, DAY_END, &period->to, problem)
                        : parse_end(shop, end, period, problem));
}

static bool take_period(App *app, void *context, const char *typed, Problem *problem)
{
    const Planner *planner = context;
    const Shop *shop = desk_whole_shop(app->desk);
    Period period = {0, 0};
    if (!parse_period(shop, typed, &period, problem))
        return false;
    if (period.from < period.to && period.to <= shop->now)
        return problem_set(problem, "That is over by now, which is %s",
                           brief_moment(shop, shop->now, DAY_BEGINNING).text);
    Plan *held = plan_of_schedule(desk_scene(app->desk)->schedule);
    Replanned event;
    Text what = {0};
    append_machine(&what, shop, planner->stage, planner->machine);
    text_printf(&what, " down from %s to %s", brief_moment(shop, period.from, DAY_BEGINNING).text,
                brief_moment(shop, period.to, DAY_END).text);
    const bool done = replan_take_down(shop, held, planner->stage, planner->machine, period, NULL,
                                       &event, problem) &&
                      commit_event(app, event, what.bytes, problem);
    text_free(&what);
    plan_free(held);
    return done;
}

static void ask_how_long(App *app, StageIndex stage, MachineIndex machine)
{
    const Shop *shop = desk_shop(app->desk);
    app->planner->stage = stage;
    app->planner->machine = machine;
    Text name = {0}, question = {0};
    append_machine(&name, shop, stage, machine);
    short_name(&question, name.bytes, LONGEST_NAME, app->canvas.charset);
    text_printf(&question, " is down (%s)",
                shop_has_clock(shop) ? "3h, until noon, 2pm to 4pm" : "3, until 9, 4 to 9");
    prompt_line(
        app,
        &(LinePrompt){.question = question.bytes, .answer = take_period, .context = app->planner});
    text_free(&question);
    text_free(&name);
}

/* A stage lists its machines and then, if it has several, all of them. */
static int rows_of(const Stage *stage)
{
    return stage->machine_count + (stage->machine_count > 1);
}

static bool take_machine(App *app, void *context, int index, const char *typed, Problem *problem)
{
    (void)context;
    const Stage *stages = desk_shop(app->desk)->stages;
    if (index == NONE)
        return problem_set(problem, "No machine has \"%.40s\" in its name", typed);
    StageIndex k = 0;
    for (; index >= rows_of(&stages[k]); k++)
        index -= rows_of(&stages[k]);
    ask_how_long(app, k, index < stages[k].machine_count ? index : NONE);
    return true;
}

static void ask_which(App *app)
{
    const Shop *shop = desk_shop(app->desk);
    int count = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        count += rows_of(&shop->stages[k]);
    ListItem *items = NEW(ListItem, count);
    Text *names = NEW(Text, count);
    for (int k = 0, i = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        for (MachineIndex m = 0; m < rows_of(stage); m++, i++) {
            if (m < stage->machine_count)
                append_machine(&names[i], shop, k, m);
            else
                text_printf(&names[i], "all %d machines", m);
            items[i] = (ListItem){names[i].bytes, stage->name, NULL};
        }
    }
    prompt_list(app, &(ListPrompt){.title = "Which machine is down?",
                                   .items = items,
                                   .count = count,
                                   .answer = take_machine});
    for (int i = 0; i < count; i++)
        text_free(&names[i]);
    free(names);
    free(items);
}

Redraw ask_for_downtime(App *app, int unused)
{
    (void)unused;
    if (!hold_still(app))
        return REDRAW_VIEW;
    const Operation *operation = selected_operation(app);
    if (operation)
        ask_how_long(app, desk_scene(app->desk)->stage, operation->machine);
    else
        ask_which(app);
    return REDRAW_VIEW;
}
