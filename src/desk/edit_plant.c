/* The edits of what a plant has beyond names and times. */
#include "desk/edit.h"

static bool refuse(Shop *draft)
{
    shop_free(draft);
    return false;
}

/* "due of J3 set to Fri 15 Jan 14:00" */
static bool commit_value(Desk *desk, Shop *shop, Owner owner, Text *label, Text *value,
                         Problem *problem)
{
    text_append(label, " of ");
    owner_describe(label, desk_whole_shop(desk), owner);
    const bool done = desk_commit(desk, shop, NULL, problem, "%s %s%s", label->bytes,
                                  value->length ? "set to " : "cleared", text_string(value));
    text_free(label);
    text_free(value);
    return done;
}

bool desk_type_setting(Desk *desk, Setting setting, const char *typed, Problem *problem)
{
    const Owner owner = setting.owner;
    if (setting_is(setting, "name") && owner.job != NONE)
        return desk_rename_job(desk, owner.job, typed, problem);
    if (setting_is(setting, "name") && owner.stage != NONE && owner.machine == NONE)
        return desk_rename_stage(desk, owner.stage, typed, problem);
    if (setting.property->type == PROPERTY_MACHINE_TIMES && setting.item == 0)
        return desk_type_time(desk, owner.job, owner.stage, typed, problem);
    Shop *shop = desk_draft(desk);
    if (!setting_type(shop, setting, typed, problem))
        return refuse(shop);
    Text label = {0};
    Text value = {0};
    setting_label(&label, shop, setting);
    if (setting.property->type != PROPERTY_DOWNTIMES || !names_equal(typed, ""))
        setting_text(&value, shop, setting, SETTING_TO_READ);
    if (shop->unit && !desk_whole_shop(desk)->unit && !setting_is(setting, "unit"))
        text_printf(&value, ", with times in %s", shop->unit);
    return commit_value(desk, shop, owner, &label, &value, problem);
}

bool desk_type_setup(Desk *desk, Owner owner, SetupCell cell, const char *typed, Problem *problem)
{
    Shop *shop = desk_draft(desk);
    if (!setup_cell_type(shop, owner, cell, typed, problem))
        return refuse(shop);
    Text label = {0};
    Text value = {0};
    text_append(&label, "setup ");
    setup_cell_label(&label, cell);
    setup_cell_text(&value, setup_table_of(shop, owner), cell);
    return commit_value(desk, shop, owner, &label, &value, problem);
}

bool desk_remove_machine(Desk *desk, StageIndex stage, MachineIndex machine, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    if (old->stages[stage].machine_count == 1)
        return problem_set(problem, "a stage needs at least one machine");
    const JobIndex job = shop_job_needing_machine(old, stage, machine);
    if (job != NONE)
        return problem_set(problem, "%s needs that machine", old->jobs[job].name);
    Shop *shop = desk_draft(desk);
    shop_remove_machine(shop, stage, machine);
    Text name = {0};
    owner_describe(&name, old, (Owner){NONE, stage, machine});
    const bool done = desk_commit(desk, shop, NULL, problem, "%s removed", name.bytes);
    text_free(&name);
    return done;
}
