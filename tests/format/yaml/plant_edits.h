/* Random edits of every property of a plant, for the property test and the fuzzer. */
#ifndef TESTS_YAML_PLANT_EDITS_H
#define TESTS_YAML_PLANT_EDITS_H

#include "format/yaml/edits.h"
#include "shop/moment.h"
#include "shop/property.h"
#include "shop/validate.h"

#include <string.h>

static inline const char *random_family(Random *random)
{
    static const char *const families[] = {"Black", "Clear", "note", "x-ray", "<<", "7", "a: b"};
    return families[random_below(random, COUNT_OF(families))];
}

static inline Time random_moment(Random *random)
{
    return random_between(random, -2, 80) * TIME_UNIT * (random_below(random, 2) ? 60 : 7);
}

static inline void edit_hours(Random *random, Hours *hours)
{
    if (hours->count > 0 && random_below(random, 3) == 0) {
        const int gone = random_below(random, hours->count);
        hours->shifts[gone] = hours->shifts[--hours->count];
    } else if (hours->count < MAX_SHIFTS && random_below(random, 3)) {
        const unsigned days = (unsigned)random_between(random, 1, 127);
        hours_add_shift(hours, (Shift){days, 30 * random_below(random, 48), 22 * 60});
    } else {
        hours->kind = HOURS_ALWAYS;
        hours->count = 0;
    }
}

static inline void edit_downtimes(Random *random, Downtimes *down, const char *note)
{
    const int choice = down->count ? random_below(random, 5) : 0;
    const int at = down->count ? random_below(random, down->count) : 0;
    const Time from = random_moment(random);
    if (choice < 2 && down->count < MAX_DOWNTIMES) {
        downtimes_add(down, from, from + 18 * 60 * TIME_UNIT, choice ? note : NULL);
        const Downtime last = down->list[down->count - 1];
        down->list[down->count - 1] = down->list[at];
        down->list[at] = last;
    } else if (choice == 2) {
        downtimes_remove(down, at);
    } else if (choice == 3) {
        down->list[at].to += TIME_UNIT;
    } else {
        set_string(&down->list[at].note, down->list[at].note ? NULL : note);
    }
}

static inline void edit_setups(Random *random, Setups *setups)
{
    const int choice = random_below(random, 10);
    const Time time = random_time(random);
    const char *from = random_family(random);
    const char *to = random_family(random);
    if (choice == 0) {
        setups->change = time;
    } else if (choice == 1) {
        setups->same = time;
    } else if (choice == 2) {
        setups->needs_job = !setups->needs_job;
    } else if (choice == 3) {
        setups->first = time;
        for (int f = 0; f < setups->family_count; f++)
            setups->families[f].first = NO_TIME;
    } else if (choice == 4) {
        setups->first = 0;
        setups_set(setups, NULL, to, time);
    } else {
        setups_set(setups, from, to, choice < 7 ? NO_TIME : time);
    }
}

static inline void edit_value(Random *random, PropertyType type, void *place, const char *name)
{
    switch (type) {
    case PROPERTY_TEXT:
        set_string(place, random_family(random));
        break;
    case PROPERTY_FLAG:
        *(bool *)place = !*(bool *)place;
        break;
    case PROPERTY_WEIGHT:
        *(int *)place = random_between(random, 1, 9);
        break;
    case PROPERTY_OBJECTIVE:
        *(Objective *)place = OBJECTIVE_TARDINESS;
        break;
    case PROPERTY_SPEED:
        *(Speed *)place = random_between(random, 1, 8) * USUAL_SPEED / 4;
        break;
    case PROPERTY_DURATION:
        *(Time *)place = random_time(random);
        break;
    case PROPERTY_MOMENT:
    case PROPERTY_DEADLINE:
        *(Time *)place = random_moment(random);
        break;
    case PROPERTY_WALL_TIME:
        *(WallTime *)place = (WallTime)random_between(random, 500000, 500100) * 3600;
        break;
    case PROPERTY_HOURS:
        edit_hours(random, place);
        break;
    case PROPERTY_DOWNTIMES:
        edit_downtimes(random, place, name);
        break;
    case PROPERTY_SETUPS:
        if (!*(Setups **)place)
            *(Setups **)place = setups_new();
        edit_setups(random, *(Setups **)place);
        break;
    default:
        abort();
    }
}

static inline void edit_property(Random *random, const Properties *properties, void *record,
                                 const char *name)
{
    const Property *property = &properties->list[random_below(random, properties->count)];
    if (property->classic || strcmp(property->key, "family") == 0)
        return;
    if (random_below(random, 4) == 0)
        property_assign(property, record, properties->blank);
    else
        edit_value(random, property->type, property_place(property, record), name);
}

static inline void edit_operation(Random *random, Shop *shop, JobIndex j, StageIndex k,
                                  MachineIndex m)
{
    const int choice = random_below(random, 8);
    const Time time = random_time(random);
    if (choice < 3)
        shop_set_machine_time(shop, j, k, m, time);
    else if (choice < 5)
        shop_set_family(shop, j, choice == 3 ? NONE : k, time ? random_family(random) : NULL);
    else if (choice == 5)
        shop_edit_visit(shop, j, k)->fixed = NOT_FIXED;
    else
        shop_edit_visit(shop, j, k)->fixed = (Fixed){m, time, choice == 6 ? NO_TIME : 2 * time};
}

static inline void edit_plant(Random *random, Shop *shop)
{
    char *name = random_name(random, shop);
    const int choice = random_below(random, shop->job_count ? 14 : 9);
    const StageIndex k = random_below(random, shop->stage_count);
    Stage *stage = &shop->stages[k];
    const MachineIndex m = random_below(random, stage->machine_count);
    const JobIndex j = shop->job_count ? random_below(random, shop->job_count) : NONE;
    if (choice < 2)
        edit_property(random, &shop_properties, shop, name);
    else if (choice < 5)
        edit_property(random, &stage_properties, stage, name);
    else if (choice < 7)
        edit_property(random, &machine_properties, &stage->machines[m], name);
    else if (choice == 7)
        remove_machine_if_free(shop, k, m);
    else if (choice == 8 && stage_names_machines(stage) && stage_machine_named(stage, name) == NONE)
        set_string(&stage->machines[m].name, name);
    else if (choice == 9)
        edit_property(random, &job_properties, &shop->jobs[j], name);
    else if (choice > 9)
        edit_operation(random, shop, j, k, m);
    free(name);
}

/* An edit of any kind, unless it would leave the shop invalid. */
static inline void random_plant_edit(Random *random, Shop **shop)
{
    Shop *edited = shop_clone(*shop);
    Problem problem;
    if (random_below(random, 4) == 0)
        random_edit(random, edited);
    else
        edit_plant(random, edited);
    const bool valid = shop_validate(edited, NULL, &problem);
    shop_free(valid ? *shop : edited);
    if (valid)
        *shop = edited;
}

/* Like random_plan(), but orders name some machines. */
static inline Plan *random_plant_plan(Random *random, const Shop *shop)
{
    Plan *plan = random_plan(random, shop);
    for (StageIndex k = 0; plan && plan->kind == PLAN_BY_STAGE && k < plan->row_count; k++) {
        for (JobIndex j = 0; j < plan->length; j++)
            plan_name_machine(plan, j, k,
                              random_below(random, shop->stages[k].machine_count + 1) - 1);
    }
    return plan;
}

#endif
