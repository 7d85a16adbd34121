#include "tui/edit/typing.h"

#include "desk/edit.h"
#include "desk/what_if.h"
#include "tui/edit/editing.h"
#include "tui/prompt/prompt.h"

#include <string.h>

/* The shop may have been reloaded under the question. */
static bool take_setting(App *app, void *context, const char *text, Problem *problem)
{
    const Editing *editing = context;
    if (editing->setting_revision != desk_revision(app->desk))
        return problem_set(problem, "the shop has changed meanwhile: press Esc");
    if (!desk_type_setting(app->desk, editing->setting, text, problem))
        return false;
    say_edit(app, true, problem);
    return true;
}

static Redraw set_at_once(App *app, Setting setting, const char *text)
{
    Problem problem;
    return say_edit(app, desk_type_setting(app->desk, setting, text, &problem), &problem);
}

Redraw clear_setting(App *app, Setting setting)
{
    return set_at_once(app, setting, "");
}

/* A few words on the question's own line, since it covers the advice. */
static const char *example_of(const Shop *shop, PropertyType type)
{
    const bool clock = shop_has_clock(shop);
    switch (type) {
    case PROPERTY_MOMENT:
    case PROPERTY_DEADLINE:
        return clock ? " (fri 14:00, tomorrow, +2h)" : "";
    case PROPERTY_WALL_TIME:
        return " (mon 6:00)";
    case PROPERTY_HOURS:
        return " (Mon-Fri 6-22; Sat 8-12)";
    case PROPERTY_DOWNTIMES:
        return clock ? " (wed 8:00 for 3h; why)" : " (10 to 25; why)";
    case PROPERTY_FIXED:
        return " (machine at start)";
    default:
        return "";
    }
}

Redraw ask_setting(App *app, Setting setting, const char *typed)
{
    const Shop *shop = desk_whole_shop(app->desk);
    const void *value = property_value(setting.property, owner_record(shop, setting.owner));
    if (!typed && setting.property->type == PROPERTY_FLAG)
        return set_at_once(app, setting, *(const bool *)value ? "no" : "yes");
    if (!typed && setting.property->type == PROPERTY_OBJECTIVE)
        return set_at_once(app, setting,
                           objective_name(shop->objective == OBJECTIVE_MAKESPAN
                                              ? OBJECTIVE_TARDINESS
                                              : OBJECTIVE_MAKESPAN));
    Text question = {0};
    Text initial = {0};
    setting_label(&question, shop, setting);
    question.bytes[0] += 'A' - 'a';
    text_append(&question, example_of(shop, setting.property->type));
    setting_text(&initial, shop, setting, SETTING_TO_TYPE);
    app->editing->setting = setting;
    app->editing->setting_revision = desk_revision(app->desk);
    prompt_line(app, &(LinePrompt){.question = question.bytes,
                                   .initial = typed ? typed : text_string(&initial),
                                   .replace = !typed,
                                   .answer = take_setting,
                                   .context = app->editing});
    text_free(&question);
    text_free(&initial);
    return REDRAW_VIEW;
}

const char *setting_advice(const Shop *shop, Setting setting)
{
    static const struct {
        const char *key, *advice;
    } meanings[] = {
        {"unit", "What the times are in: s, min, h, d or any label. They are not converted."},
        {"start", "The clock at time 0. With it, times become dates and shifts are possible."},
        {"now", "Nothing new begins before this. Changing it here fixes no operation."},
        {"objective", "What a plan keeps small: its length, or the weighted lateness."},
        {"down", "Closed from when to when, or for how long. Delete removes it."},
        {"setups", "The time between families. Enter opens the table, and Delete drops it."},
        {"pause", "Whether an operation may stop over closed time and go on afterwards."},
        {"then-wait", "How long a job waits after this stage, holding no machine."},
        {"speed", "The stage's times are divided by it: 1.25 is a quarter faster."},
        {"set-for", "The family that it last ran."},
        {"family", "Setups depend on it."},
        {"release", "It cannot begin before this."},
        {"due", "When it is promised."},
        {"weight", "How much its lateness counts."},
        {"left-out", "A job that is left out stays in the file, but is not planned."},
        {"fixed", "Begun or promised: machine at start [to end]. Delete sets it free."},
    };
    if (setting_is(setting, "hours"))
        return shop_has_clock(shop) ? "Shifts, or always. With none given, those above it hold."
                                    : "Shifts need a clock: give the shop a start first.";
    if (setting_is(setting, "times"))
        return setting.item ? "The time on this machine, whatever its speed. Delete rules it out."
                            : "One time for every machine, before its speed; 0 skips.";
    for (int i = 0; i < COUNT_OF(meanings); i++) {
        if (setting_is(setting, meanings[i].key))
            return meanings[i].advice;
    }
    return "Enter changes it.";
}

/* False if the baseline lacks the record. */
static bool find_in_baseline(const Shop *baseline, const Shop *shop, Owner owner, Owner *was)
{
    *was = SHOP_OWNER;
    if (owner.job != NONE)
        was->job = shop_job_with_id(baseline, shop->jobs[owner.job].id);
    if (owner.stage != NONE)
        was->stage = shop_stage_with_id(baseline, shop->stages[owner.stage].id);
    if (owner.machine != NONE && was->stage != NONE)
        was->machine = stage_machine_like(&baseline->stages[was->stage], &shop->stages[owner.stage],
                                          owner.machine);
    return (owner.job == NONE) == (was->job == NONE) &&
           (owner.stage == NONE) == (was->stage == NONE) &&
           (owner.machine == NONE) == (was->machine == NONE);
}

bool setting_changed(const Desk *desk, Setting setting)
{
    const Shop *shop = desk_whole_shop(desk);
    const Shop *baseline = desk_baseline_shop(desk);
    const Property *property = setting.property;
    const void *record = owner_record(shop, setting.owner);
    const bool listed = property->type == PROPERTY_DOWNTIMES;
    if (listed && setting.item == setting_item_count(shop, setting) - 1)
        return false;
    Setting old = setting;
    if (!find_in_baseline(baseline, shop, setting.owner, &old.owner))
        return !property_equal(property, record, owner_properties(setting.owner)->blank);
    if (property->type == PROPERTY_SETUPS)
        return !property_equal(property, record, owner_record(baseline, old.owner));
    Text value = {0};
    setting_text(&value, shop, setting, SETTING_TO_TYPE);
    /* A downtime is the same wherever it stands in its list. */
    const int end = listed ? setting_item_count(baseline, old) : setting.item + 1;
    bool same = false;
    for (old.item = listed ? 0 : setting.item; !same && old.item < end; old.item++) {
        Text before = {0};
        setting_text(&before, baseline, old, SETTING_TO_TYPE);
        same = strcmp(text_string(&value), text_string(&before)) == 0;
        text_free(&before);
    }
    text_free(&value);
    return !same;
}

const char *typed_by(const Event *event, char digit[2])
{
    if (event->kind == EVENT_PASTE)
        return event->text;
    if (event->kind != EVENT_KEY ||
        !((event->key >= '0' && event->key <= '9') || event->key == '.'))
        return NULL;
    digit[0] = (char)event->key;
    digit[1] = '\0';
    return digit;
}
