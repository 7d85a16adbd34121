/* Edits made straight from the chart: the selected bar's time, and the candidate on show. */
#include "desk/by_hand.h"
#include "desk/edit.h"
#include "tui/edit/editing.h"
#include "tui/prompt/prompt.h"

enum { LONGEST_NAME = 20 };

static bool take_time(App *app, void *context, const char *text, Problem *problem)
{
    const Editing *editing = context;
    if (!desk_type_time(app->desk, editing->job, editing->stage, text, problem))
        return false;
    say_edit(app, true, problem);
    return true;
}

Redraw edit_bar(App *app, int unused)
{
    (void)unused;
    const Scene *scene = desk_scene(app->desk);
    const JobIndex job = chart_focus(scene);
    if (job == NONE)
        return app_say(app, STYLE_PLAIN, "Select a bar with the arrows first, or press e.");
    const Shop *shop = desk_whole_shop(app->desk);
    const StageIndex shown = scene->job != NONE && scene->stage != NONE
                                 ? scene->stage
                                 : shop_first_visit(scene->shop, job);
    Editing *editing = app->editing;
    editing->job = shop_job_with_id(shop, scene->shop->jobs[job].id);
    editing->stage = shop_stage_with_id(shop, scene->shop->stages[shown].id);
    if (editing->job == NONE || editing->stage == NONE)
        return app_say(app, STYLE_BAD, "That bar is only in the baseline.");
    chart_select(app, job, shown);
    Text question = {0};
    label_append(&question, chart_gantt(app, desk_scene(app->desk)).labels, job,
                 MAX(LONGEST_NAME, app->canvas.width / 4));
    text_printf(&question, " at %s (+5 adds, 0 skips)", shop->stages[editing->stage].name);
    prompt_line(
        app, &(LinePrompt){.question = question.bytes,
                           .initial = time_text(shop_time(shop, editing->job, editing->stage)).text,
                           .replace = true,
                           .answer = take_time,
                           .context = editing});
    text_free(&question);
    return REDRAW_VIEW;
}

Redraw take_candidate(App *app, int unused)
{
    (void)unused;
    Problem problem;
    return desk_take_candidate(app->desk, &problem) ? REDRAW_VIEW : say_problem(app, &problem);
}
