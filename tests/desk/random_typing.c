#include "desk/random_typing.h"

#include "desk/stage_trials.h"

#include <stdio.h>

Setting random_setting(const Shop *shop, Random *random)
{
    const JobIndex job = random_below(random, shop->job_count);
    const StageIndex k = random_below(random, shop->stage_count);
    const MachineIndex m = random_below(random, shop->stages[k].machine_count);
    const Owner owners[] = {
        {NONE, NONE, NONE}, {NONE, k, NONE}, {NONE, k, m}, {job, NONE, NONE}, {job, k, NONE}};
    const Owner owner = owners[random_below(random, COUNT_OF(owners))];
    const Properties *properties = owner_properties(owner);
    Setting setting = {owner, &properties->list[random_below(random, properties->count)], 0};
    setting.item = random_below(random, setting_item_count(shop, setting));
    return setting;
}

static bool type_setup(Desk *desk, Random *random, Owner owner)
{
    static const char *const times[] = {"", "0", "7", "12,5", "yes"};
    const FamilyNames names = setup_table_families(desk_whole_shop(desk), owner);
    SetupCell cell = {(SetupPart)random_below(random, SETUP_ENTRY), NULL, NULL};
    if (names.count > 0 && random_below(random, 3)) {
        const char *from = names.list[random_below(random, names.count)];
        cell = (SetupCell){SETUP_ENTRY, random_below(random, 2) ? from : NULL,
                           names.list[random_below(random, names.count)]};
    }
    free((void *)names.list);
    Problem problem;
    return desk_type_setup(desk, owner, cell, times[random_below(random, COUNT_OF(times))],
                           &problem);
}

bool type_at_random(Desk *desk, Random *random, int number)
{
    static const char *const samples[][3] = {
        [PROPERTY_FLAG] = {"yes", "no", "No"},
        [PROPERTY_WEIGHT] = {"3", "1000", "0"},
        [PROPERTY_OBJECTIVE] = {"makespan", "tardiness", "soon"},
        [PROPERTY_SPEED] = {"1,25", "0.5", "0"},
        [PROPERTY_DURATION] = {"2h", "0.25", "9"},
        [PROPERTY_MOMENT] = {"+5", "tomorrow", "3"},
        [PROPERTY_DEADLINE] = {"fri 14:00", "-4", "+90"},
        [PROPERTY_WALL_TIME] = {"2027-01-04 06:00", "2027-01-01", "2027-01-04 06:10:30"},
        [PROPERTY_HOURS] = {"Mon, Wed 6-14, Sat 22:00-06:00", "always", "never"},
        [PROPERTY_DOWNTIMES] = {"5 to 9; oil: #2", "wed 8:00 for 3h", "thu"},
        [PROPERTY_MACHINE_TIMES] = {"11", "0", "2.5"},
        [PROPERTY_FIXED] = {"1 at 0", "1 at 2 to 7", "2 at now"},
    };
    const Setting setting = random_setting(desk_whole_shop(desk), random);
    const Owner owner = setting.owner;
    const PropertyType type = setting.property->type;
    Problem problem;
    if (type == PROPERTY_SETUPS && random_below(random, 8))
        return type_setup(desk, random, owner);
    if (owner.job == NONE && owner.stage != NONE && random_below(random, 8) == 0)
        return owner.machine == NONE
                   ? desk_apply_remedy(desk, REMEDY_OVERTIME, owner.stage, &problem)
                   : desk_remove_machine(desk, owner.stage, owner.machine, &problem);
    char name[32];
    snprintf(name, sizeof name, "typed: #%d", number);
    const char *typed = type == PROPERTY_TEXT ? name : samples[type][random_below(random, 3)];
    if (setting_is(setting, "unit"))
        typed = "min";
    return desk_type_setting(desk, setting, typed && random_below(random, 5) ? typed : "",
                             &problem);
}
