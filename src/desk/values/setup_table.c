#include "desk/values/setup_table.h"

const Setups *setup_table_of(const Shop *shop, Owner owner)
{
    return owner.machine == NONE ? shop->stages[owner.stage].setups
                                 : shop_setups(shop, owner.stage, owner.machine);
}

static void add_family(FamilyNames *names, NameIndex *seen, const char *name)
{
    if (name && name_index_add(seen, name, 0) == NONE)
        names->list[names->count++] = name;
}

FamilyNames setup_table_families(const Shop *shop, Owner owner)
{
    const Stage *stage = &shop->stages[owner.stage];
    const Setups *setups = setup_table_of(shop, owner);
    const int named = setups ? setups->family_count : 0;
    FamilyNames names = {NEW(const char *, shop->job_count + stage->machine_count + named), 0};
    NameIndex seen = {0};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop_time(shop, j, owner.stage) > 0)
            add_family(&names, &seen, shop_family(shop, j, owner.stage));
    }
    for (MachineIndex m = 0; m < stage->machine_count; m++)
        add_family(&names, &seen, stage->machines[m].set_for);
    for (int i = 0; i < named; i++)
        add_family(&names, &seen, setups->families[i].name);
    name_index_free(&seen);
    return names;
}

void setup_cell_label(Text *out, SetupCell cell)
{
    static const char *const keys[] = {"change", "same", "first", "needs-job"};
    if (cell.part != SETUP_ENTRY)
        text_append(out, keys[cell.part]);
    else if (cell.from)
        text_printf(out, "%s to %s", cell.from, cell.to);
    else
        text_printf(out, "%s first", cell.to);
}

void setup_cell_text(Text *out, const Setups *setups, SetupCell cell)
{
    const Setups *table = setups ? setups : &(const Setups){0};
    const Time usual[] = {table->change, table->same, table->first};
    if (cell.part == SETUP_NEEDS_JOB)
        text_append(out, table->needs_job ? "yes" : "no");
    else if (cell.part != SETUP_ENTRY)
        text_append(out, time_text(usual[cell.part]).text);
    else if (setups && setups_entry(setups, cell.from, cell.to) != NO_TIME)
        text_append(out, time_text(setups_entry(setups, cell.from, cell.to)).text);
}

static bool spread_first(Setups *setups, const Shop *shop, Owner owner)
{
    const FamilyNames names = setup_table_families(shop, owner);
    bool fits = true;
    for (int i = 0; fits && i < names.count; i++)
        fits = setups_set(setups, NULL, names.list[i], setups->first);
    setups->first = 0;
    free((void *)names.list);
    return fits;
}

bool setup_cell_type(Shop *shop, Owner owner, SetupCell cell, const char *typed, Problem *problem)
{
    Stage *stage = &shop->stages[owner.stage];
    Setups **own = owner.machine == NONE ? &stage->setups : &stage->machines[owner.machine].setups;
    const bool blank = names_equal(typed, "");
    if (blank && !setup_table_of(shop, owner))
        return true;
    if (!*own)
        *own = stage->setups ? setups_clone(stage->setups) : setups_new();
    Setups *setups = *own;
    Time time;
    if (cell.part == SETUP_NEEDS_JOB) {
        setups->needs_job = names_equal(typed, "yes");
        return setups->needs_job || blank || names_equal(typed, "no") ||
               problem_set(problem, "type yes or no");
    }
    if (!typed_duration(typed, shop->unit, &time, problem))
        return false;
    if (cell.part == SETUP_ENTRY)
        return ((cell.from || blank || setups->first == 0 || spread_first(setups, shop, owner)) &&
                setups_set(setups, cell.from, cell.to, blank ? NO_TIME : time)) ||
               problem_set(problem, "a table is limited to %d families", MAX_FAMILIES);
    Time *const usual[] = {&setups->change, &setups->same, &setups->first};
    *usual[cell.part] = time;
    for (int i = 0; cell.part == SETUP_FIRST && time > 0 && i < setups->family_count; i++)
        setups->families[i].first = NO_TIME;
    return true;
}
