/* Random edits of every kind that the viewer can make, for the property test and the fuzzer. */
#ifndef TESTS_YAML_EDITS_H
#define TESTS_YAML_EDITS_H

#include "base/names.h"
#include "base/random.h"
#include "shop/plan.h"

/* A name that nothing in the shop has, often an awkward one. The caller frees it. */
static inline char *random_name(Random *random, const Shop *shop)
{
    static const char *const stems[] = {
        "Rush",        "two words", "007",   "no",   "null",  "~",     "a: b",      "a, [b]",
        "it's",        "\"q\" \\",  "Größe", "甲😀",  "*x",    "- x",   "<<",        "tab\there",
        "line\nbreak", "\x1b[31m",  " pad ", "1:30", "X-ray", "n° 5?", "\xc2\x85z", "Lot 4#b"};
    Text name = {0};
    text_append(&name, stems[random_below(random, COUNT_OF(stems))]);
    while (shop_job_named(shop, name.bytes) != NONE || shop_stage_named(shop, name.bytes) != NONE)
        text_printf(&name, "%d", random_below(random, 10));
    return text_take(&name);
}

static inline Time random_time(Random *random)
{
    return random_below(random, 3) ? random_between(random, 1, 80) * TIME_UNIT / 4 : 0;
}

static inline void set_string(char **string, const char *value)
{
    free(*string);
    *string = string_clone(value);
}

static inline void edit_job(Random *random, Shop *shop, JobIndex j, const char *name)
{
    Job *job = &shop->jobs[j];
    const int choice = random_below(random, 7);
    if (choice == 0)
        set_string(&job->name, name);
    else if (choice == 1)
        job->left_out = !job->left_out;
    else if (choice == 2)
        shop_remove_job(shop, j);
    else {
        const StageIndex k = random_below(random, shop->stage_count);
        shop_set_time(shop, j, k, random_time(random));
    }
}

static inline void toggle_machine_names(Stage *stage, const char *name)
{
    const bool named = stage_names_machines(stage);
    for (MachineIndex m = 0; m < stage->machine_count; m++)
        set_string(&stage->machines[m].name, named || m > 0 ? NULL : name);
    if (!named)
        stage_name_machines(stage);
}

static inline void remove_machine_if_free(Shop *shop, StageIndex k, MachineIndex m)
{
    if (shop->stages[k].machine_count > 1 && shop_job_needing_machine(shop, k, m) == NONE)
        shop_remove_machine(shop, k, m);
}

static inline void set_machine_count(Shop *shop, StageIndex k, int count)
{
    for (MachineIndex m = shop->stages[k].machine_count - 1; m >= count; m--)
        remove_machine_if_free(shop, k, m);
    if (count > shop->stages[k].machine_count)
        stage_set_machine_count(&shop->stages[k], count);
}

static inline void edit_stage(Random *random, Shop *shop, StageIndex k, const char *name)
{
    Stage *stage = &shop->stages[k];
    const int choice = random_below(random, 5);
    if (choice == 0)
        set_string(&stage->name, name);
    else if (choice == 1 && shop->stage_count > 1)
        shop_remove_stage(shop, k);
    else if (choice == 2)
        toggle_machine_names(stage, name);
    else
        set_machine_count(shop, k, random_between(random, 1, 4));
}

static inline void edit_shop(Random *random, Shop *shop, const char *name)
{
    static const char *const units[] = {NULL, "min", "h", "shifts"};
    const int choice = random_below(random, 9);
    if (choice == 0) {
        set_string(&shop->name, random_below(random, 2) ? name : NULL);
    } else if (choice == 1) {
        set_string(&shop->unit, units[random_below(random, COUNT_OF(units))]);
    } else if (choice == 2 && random_below(random, 3) == 0) {
        while (shop->job_count > 0)
            shop_remove_job(shop, 0);
    } else if (choice < 5 && shop->stage_count < MAX_STAGES) {
        shop_insert_stage(shop, random_below(random, shop->stage_count + 1), name,
                          random_between(random, 1, 2));
    } else {
        const Job *job = shop_insert_job(shop, random_below(random, shop->job_count + 1), name);
        for (StageIndex k = 0; k < shop->stage_count; k++)
            job->times[k] = random_time(random);
    }
}

static inline void random_edit(Random *random, Shop *shop)
{
    char *name = random_name(random, shop);
    const int choice = random_below(random, 4);
    if (choice < 2 && shop->job_count > 0)
        edit_job(random, shop, random_below(random, shop->job_count), name);
    else if (choice == 2)
        edit_stage(random, shop, random_below(random, shop->stage_count), name);
    else
        edit_shop(random, shop, name);
    free(name);
}

/* A plan of any kind, or NULL. */
static inline Plan *random_plan(Random *random, const Shop *shop)
{
    const int kind = random_below(random, PLAN_BY_STAGE + 2);
    if (kind > PLAN_BY_STAGE)
        return NULL;
    Shop *scheduled = shop_scheduled(shop);
    Plan *plan = plan_new((PlanKind)kind, scheduled->job_count, shop->stage_count);
    for (int row = 0; row < plan->row_count; row++)
        random_shuffle(random, plan_row(plan, row), plan->length);
    shop_free(scheduled);
    return plan;
}

#endif
