#include "support/support.h"

#include "support/plants.h"

#include "shop/moment.h"
#include "shop/validate.h"

static const char *const families[] = {"Black", "Clear", "Red"};

static bool one_in(Random *random, int count)
{
    return random_below(random, count) == 0;
}

static Time minutes(Random *random, int least, int most)
{
    return random_between(random, least, most) * TIME_UNIT;
}

static const char *any_family(Random *random)
{
    return families[random_below(random, COUNT_OF(families))];
}

static void add_hours(Random *random, Hours *hours)
{
    hours->kind = HOURS_ALWAYS;
    for (int count = random_below(random, 4); count > 0; count--)
        hours_add_shift(hours,
                        (Shift){(unsigned)random_between(random, 1, 127),
                                30 * random_below(random, 48), 60 * random_below(random, 25)});
}

static void add_downtime(Random *random, Downtimes *down)
{
    for (int count = random_between(random, 1, 2); count > 0; count--) {
        const Time from = minutes(random, -30, 600);
        /* One draw a statement: compilers differ in the order of a call's arguments. */
        const char *note = one_in(random, 3) ? "Repair" : NULL;
        downtimes_add(down, from, from + minutes(random, 1, 240), note);
    }
}

static Setups *random_setups(Random *random)
{
    Setups *setups = setups_new();
    setups->change = minutes(random, 0, 40);
    setups->same = one_in(random, 2) ? minutes(random, 0, 5) : 0;
    setups->first = one_in(random, 2) ? minutes(random, 0, 20) : 0;
    setups->needs_job = one_in(random, 3);
    for (int count = random_below(random, 4); count > 0; count--) {
        const char *from = any_family(random);
        const Time time = minutes(random, 0, 90);
        setups_set(setups, from, any_family(random), time);
    }
    if (setups->first == 0 && one_in(random, 3)) {
        const Time time = minutes(random, 1, 30);
        setups_set(setups, NULL, any_family(random), time);
    }
    return setups;
}

typedef struct {
    bool clock, down, setups, unlike, waits, releases, due, fixed;
} Traits;

static void add_stage(Random *random, Shop *shop, Traits traits, int machine_count)
{
    Text name = {0};
    text_printf(&name, "S%d", shop->stage_count + 1);
    Stage *stage = shop_insert_stage(shop, shop->stage_count, name.bytes, machine_count);
    text_free(&name);
    stage->pause = !(traits.clock || traits.down) || !one_in(random, 3);
    stage->then_wait = traits.waits && one_in(random, 2) ? minutes(random, 1, 45) : 0;
    stage->setups = traits.setups && !one_in(random, 3) ? random_setups(random) : NULL;
    if (traits.clock && one_in(random, 4))
        add_hours(random, &stage->hours);
    if (traits.down && one_in(random, 4))
        add_downtime(random, &stage->down);
    if (one_in(random, 3))
        return;
    stage_name_machines(stage);
    for (Machine *machine = stage->machines; machine < stage->machines + machine_count; machine++) {
        if (traits.unlike && one_in(random, 2))
            machine->speed = random_between(random, 5, 20) * USUAL_SPEED / 10;
        if (traits.setups && one_in(random, 3))
            machine->set_for = string_clone(any_family(random));
        if (traits.setups && one_in(random, 5))
            machine->setups = random_setups(random);
        if (traits.clock && one_in(random, 6))
            add_hours(random, &machine->hours);
        if (traits.down && one_in(random, 3))
            add_downtime(random, &machine->down);
    }
}

static void add_operation(Random *random, Shop *shop, Traits traits, JobIndex job, StageIndex stage)
{
    const int machine_count = shop->stages[stage].machine_count;
    shop_set_time(shop, job, stage, minutes(random, 1, 120));
    if (traits.unlike && one_in(random, 3)) {
        for (int count = random_between(random, 1, machine_count); count > 0; count--) {
            const MachineIndex machine = random_below(random, machine_count);
            shop_set_machine_time(shop, job, stage, machine, minutes(random, 1, 120));
        }
    }
    if (traits.setups && one_in(random, 10))
        shop_set_family(shop, job, stage, any_family(random));
}

static void fix_beginning(Random *random, Shop *shop, JobIndex job)
{
    Time start = minutes(random, 0, 120);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (shop_time(shop, job, k) == 0)
            continue;
        const Time end = start + minutes(random, 1, 60);
        const MachineIndex machine = random_below(random, shop->stages[k].machine_count);
        Fixed *fixed = &shop_edit_visit(shop, job, k)->fixed;
        *fixed = (Fixed){machine, start, one_in(random, 2) ? end : NO_TIME};
        Problem problem;
        if (!shop_validate(shop, NULL, &problem))
            *fixed = NOT_FIXED;
        if (fixed->machine == NONE || one_in(random, 2))
            return;
        start = end + minutes(random, 0, 30);
    }
}

static void add_job(Random *random, Shop *shop, Traits traits)
{
    const JobIndex j = shop->job_count;
    Text name = {0};
    text_printf(&name, "J%d", j + 1);
    Job *job = shop_insert_job(shop, j, name.bytes);
    text_free(&name);
    job->release = traits.releases && one_in(random, 2) ? minutes(random, 0, 300) : 0;
    job->due = traits.due && !one_in(random, 4) ? minutes(random, -20, 600) : NO_TIME;
    job->weight = traits.due && one_in(random, 3) ? random_between(random, 1, 9) : 1;
    if (traits.setups && !one_in(random, 4))
        shop_set_family(shop, j, NONE, any_family(random));
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (!one_in(random, 4))
            add_operation(random, shop, traits, j, k);
    }
    if (traits.fixed && one_in(random, 3))
        fix_beginning(random, shop, j);
}

Shop *random_plant(Random *random, int most_jobs, int most_stages, int most_machines)
{
    for (;;) {
        const uint64_t bits = random_next(random);
        const Traits traits = {bits & 1,  bits & 2,  bits & 4,   bits & 8,
                               bits & 16, bits & 32, bits & 192, bits & 256};
        Shop *shop = shop_new();
        shop->unit = string_clone("min");
        shop->objective = traits.due && bits & 1536 ? OBJECTIVE_TARDINESS : OBJECTIVE_MAKESPAN;
        shop->now = traits.fixed && bits & 2048 ? minutes(random, 0, 180) : 0;
        if (traits.clock) {
            shop->start = wall_time_of((Date){.year = 2027, .month = 1, .day = 4}) +
                          600 * random_below(random, MINUTES_A_WEEK / 10);
            add_hours(random, &shop->hours);
        }
        if (traits.down && one_in(random, 3))
            add_downtime(random, &shop->down);
        for (int count = random_between(random, 1, most_stages); count > 0; count--)
            add_stage(random, shop, traits, random_between(random, 1, most_machines));
        for (int count = random_between(random, 1, most_jobs); count > 0; count--)
            add_job(random, shop, traits);
        Problem problem;
        if (shop_validate(shop, NULL, &problem))
            return shop;
        shop_free(shop);
    }
}

Plan *random_whole_plan(Random *random, const Shop *shop)
{
    Plan *plan = plan_new((PlanKind)random_below(random, 3), shop->job_count, shop->stage_count);
    const bool names = plan->kind == PLAN_BY_STAGE && one_in(random, 2);
    for (int row = 0; row < plan->row_count; row++) {
        random_shuffle(random, plan_row(plan, row), plan->length);
        for (JobIndex j = 0; names && j < plan->length; j++)
            plan_name_machine(plan, j, row,
                              random_between(random, NONE, shop->stages[row].machine_count - 1));
    }
    return plan;
}

void assert_same_times(const Schedule *a, const Schedule *b)
{
    assert_int_equal(a->job_count, b->job_count);
    for (int i = 0; i < a->job_count * a->stage_count; i++) {
        assert_int_equal(a->operations[i].machine, b->operations[i].machine);
        if (a->operations[i].machine == NONE)
            continue;
        assert_int_equal(a->operations[i].start, b->operations[i].start);
        assert_int_equal(a->operations[i].end, b->operations[i].end);
    }
}
