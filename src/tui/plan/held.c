/* The plan that people hold, and the words for its parts. */
#include "format/report/caption.h"
#include "solve/decode.h"
#include "tui/chart/chart_view.h"
#include "tui/plan/planner.h"

#include <string.h>

enum { LONGEST_LABEL = 24 };

HeldPlan held_plan(const Desk *desk)
{
    return (HeldPlan){shop_clone(desk_shop(desk)), decode(desk_shop(desk), desk_run(desk)->plan)};
}

void held_plan_free(HeldPlan *held)
{
    schedule_free(held->schedule);
    shop_free(held->shop);
    *held = (HeldPlan){0};
}

bool hold_still(App *app)
{
    desk_stop_searching(app->desk);
    desk_take_news(app->desk);
    held_plan_free(&app->planner->watched);
    desk_show_answer(app->desk);
    if (desk_scene(app->desk)->provisional) {
        app_say(app, STYLE_WARNING, "The plan is still being made. Wait for it, or press Esc.");
        return false;
    }
    planning_show(app);
    return true;
}

const Operation *selected_operation(App *app)
{
    const Scene *scene = desk_scene(app->desk);
    if (scene->job == NONE || scene->stage == NONE)
        return NULL;
    const Operation *operation = schedule_at(scene->schedule, scene->job, scene->stage);
    return operation->machine == NONE ? NULL : operation;
}

void append_machine(Text *out, const Shop *shop, StageIndex stage, MachineIndex machine)
{
    const Stage *record = &shop->stages[stage];
    if (machine != NONE && (stage_names_machines(record) || record->machine_count > 1))
        caption_machine_in_full(out, record, machine);
    else
        text_append(out, record->name);
}

void append_order(Text *out, App *app, JobIndex job)
{
    label_append(out, chart_gantt(app, desk_scene(app->desk)).labels, job, LONGEST_LABEL);
}

bool length_parse(const Shop *shop, const char *typed, Time *length)
{
    Problem ignored;
    bool rounded = false;
    return !(shop_has_clock(shop) && strchr(typed, ':')) &&
           time_parse(typed, shop->unit, length, &rounded, &ignored) && *length > 0;
}
