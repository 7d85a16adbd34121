#include "desk/values/setting.h"

#include "format/report/caption.h"
#include "shop/moment.h"

#include <assert.h>
#include <string.h>

const Properties *owner_properties(Owner owner)
{
    if (owner.job != NONE)
        return owner.stage == NONE ? &job_properties : &visit_properties;
    if (owner.stage == NONE)
        return &shop_properties;
    return owner.machine == NONE ? &stage_properties : &machine_properties;
}

const void *owner_record(const Shop *shop, Owner owner)
{
    if (owner.job != NONE && owner.stage != NONE)
        return shop_visit(shop, owner.job, owner.stage);
    if (owner.job != NONE)
        return &shop->jobs[owner.job];
    if (owner.machine != NONE)
        return &shop->stages[owner.stage].machines[owner.machine];
    if (owner.stage != NONE)
        return &shop->stages[owner.stage];
    return shop;
}

void *owner_edit_record(Shop *shop, Owner owner)
{
    if (owner.job != NONE && owner.stage != NONE)
        return shop_edit_visit(shop, owner.job, owner.stage);
    if (owner.job != NONE)
        return &shop->jobs[owner.job];
    if (owner.machine != NONE)
        return &shop->stages[owner.stage].machines[owner.machine];
    if (owner.stage != NONE)
        return &shop->stages[owner.stage];
    return shop;
}

void owner_describe(Text *out, const Shop *shop, Owner owner)
{
    if (owner.job != NONE)
        text_printf(out, "%s%s", shop->jobs[owner.job].name, owner.stage == NONE ? "" : " at ");
    if (owner.machine != NONE)
        caption_machine_in_full(out, &shop->stages[owner.stage], owner.machine);
    else if (owner.stage != NONE)
        text_append(out, shop->stages[owner.stage].name);
    else if (owner.job == NONE)
        text_append(out, "the shop");
}

Setting setting_named(Owner owner, const char *key)
{
    const Properties *properties = owner_properties(owner);
    Setting setting = {owner, properties->list, 0};
    while (!setting_is(setting, key)) {
        setting.property++;
        assert(setting.property < properties->list + properties->count);
    }
    return setting;
}

bool setting_is(Setting setting, const char *key)
{
    return strcmp(setting.property->key, key) == 0;
}

int setting_item_count(const Shop *shop, Setting setting)
{
    const void *value = property_value(setting.property, owner_record(shop, setting.owner));
    if (setting.property->type == PROPERTY_DOWNTIMES)
        return ((const Downtimes *)value)->count + 1;
    if (setting.property->type == PROPERTY_MACHINE_TIMES)
        return shop->stages[setting.owner.stage].machine_count + 1;
    return 1;
}

void setting_label(Text *out, const Shop *shop, Setting setting)
{
    if (setting.property->type != PROPERTY_MACHINE_TIMES) {
        text_append(out, setting.property->key);
        return;
    }
    text_append(out, setting.item ? "time on " : "time");
    if (setting.item)
        caption_machine_in_full(out, &shop->stages[setting.owner.stage], setting.item - 1);
}

static MomentText moment_in(SettingForm form, const Shop *shop, Time moment, DaySide side)
{
    return form == SETTING_TO_TYPE ? moment_spelling(shop, moment, side)
                                   : moment_text(shop, moment, MOMENT_DATED, side);
}

static void append_hours(Text *out, const Hours *hours)
{
    if (hours->kind != HOURS_INHERITED && hours->count == 0)
        text_append(out, hours->kind == HOURS_ALWAYS ? "always" : "never");
    for (int i = 0; i < hours->count; i++)
        text_printf(out, "%s%s", i ? "; " : "", shift_text(hours->shifts[i]).text);
}

static void append_downtime(Text *out, const Shop *shop, const Downtime *down, SettingForm form)
{
    const bool one_day = form == SETTING_TO_READ && shop_has_clock(shop) &&
                         moment_midnight(shop, down->from) == moment_midnight(shop, down->to - 1);
    text_printf(out, "%s to %s", moment_in(form, shop, down->from, DAY_BEGINNING).text,
                one_day ? moment_text(shop, down->to, MOMENT_CLOCK, DAY_END).text
                        : moment_in(form, shop, down->to, DAY_END).text);
    if (down->note)
        text_printf(out, "; %s", down->note);
}

static void append_setups(Text *out, const Setups *setups)
{
    int entries = 0;
    for (int i = 0; i < setups->family_count; i++)
        entries += setups->families[i].count + (setups->families[i].first != NO_TIME);
    text_printf(out, "change %s", time_text(setups->change).text);
    if (setups->same)
        text_printf(out, ", same %s", time_text(setups->same).text);
    if (setups->first)
        text_printf(out, ", first %s", time_text(setups->first).text);
    if (entries)
        text_printf(out, ", %d by family", entries);
    text_append(out, setups->needs_job ? ", needs the job" : "");
}

static void append_time(Text *out, const Shop *shop, Setting setting, const MachineTimes *times)
{
    const Time time = shop_time(shop, setting.owner.job, setting.owner.stage);
    if (setting.item == 0 && times->count == 0 && time > 0)
        text_append(out, time_text(time).text);
    for (int i = 0; i < times->count; i++) {
        if (times->list[i].machine == setting.item - 1)
            text_append(out, time_text(times->list[i].time).text);
    }
}

static void append_fixed(Text *out, const Shop *shop, const Stage *stage, const Fixed *fixed,
                         SettingForm form)
{
    if (stage_names_machines(stage))
        text_append(out, stage->machines[fixed->machine].name);
    else
        text_printf(out, "%d", fixed->machine + 1);
    text_printf(out, " at %s", moment_in(form, shop, fixed->start, DAY_BEGINNING).text);
    if (fixed->end != NO_TIME)
        text_printf(out, " to %s", moment_in(form, shop, fixed->end, DAY_END).text);
}

void setting_text(Text *out, const Shop *shop, Setting setting, SettingForm form)
{
    const void *value = property_value(setting.property, owner_record(shop, setting.owner));
    const Time *time = value;
    const Downtimes *down = value;
    switch (setting.property->type) {
    case PROPERTY_TEXT:
        text_append(out, *(char *const *)value ? *(char *const *)value : "");
        break;
    case PROPERTY_FLAG:
        text_append(out, *(const bool *)value ? "yes" : "no");
        break;
    case PROPERTY_WEIGHT:
        text_printf(out, "%d", *(const int *)value);
        break;
    case PROPERTY_OBJECTIVE:
        text_append(out, objective_name(*(const Objective *)value));
        break;
    case PROPERTY_SPEED:
        text_append(out, time_text(*time).text);
        break;
    case PROPERTY_DURATION:
        if (*time)
            text_append(out, form == SETTING_TO_TYPE ? time_text(*time).text
                                                     : span_text(shop, *time).text);
        break;
    case PROPERTY_MOMENT:
        if (*time)
            text_append(out, moment_in(form, shop, *time, DAY_BEGINNING).text);
        break;
    case PROPERTY_DEADLINE:
        if (*time != NO_TIME)
            text_append(out, moment_in(form, shop, *time, DAY_END).text);
        break;
    case PROPERTY_WALL_TIME:
        if (*time != NO_TIME)
            text_append(out, wall_time_text(*time, MOMENT_WRITTEN, DAY_BEGINNING).text);
        break;
    case PROPERTY_HOURS:
        append_hours(out, value);
        break;
    case PROPERTY_DOWNTIMES:
        if (setting.item < down->count)
            append_downtime(out, shop, &down->list[setting.item], form);
        break;
    case PROPERTY_SETUPS:
        if (*(Setups *const *)value)
            append_setups(out, *(Setups *const *)value);
        break;
    case PROPERTY_MACHINE_TIMES:
        append_time(out, shop, setting, value);
        break;
    case PROPERTY_FIXED:
        if (((const Fixed *)value)->machine != NONE)
            append_fixed(out, shop, &shop->stages[setting.owner.stage], value, form);
        break;
    }
}

void append_families(Text *out, const Shop *shop, JobIndex job, StageIndex stage)
{
    const char *last = shop->jobs[job].family;
    text_append(out, last ? last : "");
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const char *family = shop_visit(shop, job, k)->family;
        if (!family || (stage != NONE && k != stage) || (last && names_equal(last, family)))
            continue;
        text_printf(out, "%s%s", last ? "/" : "", family);
        last = family;
    }
}
