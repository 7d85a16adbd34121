#include "study/generate_plant.h"

#include "base/random.h"
#include "shop/calendar.h"
#include "shop/moment.h"
#include "shop/validate.h"
#include "solve/decode.h"

#include <assert.h>
#include <stdio.h>

/* Each trait draws from a stream of its own, past those of the plain shop. */
enum { FIRST_STREAM = 16, STREAM_TRIAL = FIRST_STREAM + TRAIT_COUNT };
enum { MINUTES_AN_HOUR = 60, FIRST_HOUR = 6, LAST_HOUR = 22, WORKDAYS = 0x1f, SATURDAY = 0x20 };

const char *const trait_names[] = {"clock",     "shifts",        "downtime", "setups",
                                   "speeds",    "machine-times", "waits",    "releases",
                                   "due-dates", "weights",       "now",      NULL};

typedef struct {
    Shop *shop;
    const PlantRecipe *recipe;
    Random random;
    const Schedule *trial; /* of the plant so far, for the traits that set dates */
} Dressing;

static Time draw_time(Dressing *dressing, int least, int most, int step)
{
    return (Time)random_between(&dressing->random, least / step, most / step) * step * TIME_UNIT;
}

static bool one_in(Dressing *dressing, int count)
{
    return random_below(&dressing->random, count) == 0;
}

/* In whole units. */
static Time percent_of(Time time, int percent)
{
    return time / TIME_UNIT * percent / 100 * TIME_UNIT;
}

static Time draw_share(Dressing *dressing, Time time, int least_percent, int most_percent)
{
    return percent_of(time, random_between(&dressing->random, least_percent, most_percent));
}

/* Up to the hour, or with no clock to the unit. */
static Time rounded_up(const Shop *shop, Time moment)
{
    const Time step = shop_has_clock(shop) ? MINUTES_AN_HOUR * TIME_UNIT : TIME_UNIT;
    return (moment + step - 1) / step * step;
}

static void add_names(Shop *shop)
{
    static const char *const trades[] = {"Mix",   "Cast", "Press", "Trim", "Drill",   "Wash",
                                         "Prime", "Coat", "Bake",  "Fit",  "Inspect", "Pack"};
    const int count = shop->stage_count, last = COUNT_OF(trades) - 1;
    for (StageIndex stage = 0; stage < count; stage++) {
        if (count <= COUNT_OF(trades))
            string_replace(&shop->stages[stage].name, trades[stage * last / MAX(count - 1, 1)]);
        stage_name_machines(&shop->stages[stage]);
    }
    for (JobIndex job = 0; job < shop->job_count; job++) {
        char name[24];
        snprintf(name, sizeof name, "WO-%d", 101 + job);
        string_replace(&shop->jobs[job].name, name);
    }
}

/* A big order is long everywhere, and a stage has more machines because its work is slower.
 * No time passes 504 minutes, so that even on a slow machine it fits a day of two shifts. */
static void add_clock(Dressing *dressing)
{
    Shop *shop = dressing->shop;
    shop->unit = string_clone("min");
    shop->start = wall_time_of((Date){.year = 2027, .month = 3, .day = 1, .hour = FIRST_HOUR});
    add_names(shop);
    int paces[MAX_STAGES] = {0};
    for (StageIndex stage = 0; stage < shop->stage_count; stage++)
        paces[stage] = random_between(&dressing->random, 35, 70) *
                       (1 + MIN(shop->stages[stage].machine_count, 5));
    for (JobIndex job = 0; job < shop->job_count; job++) {
        const Time size = draw_time(dressing, 20, 100, 10);
        for (StageIndex stage = 0; stage < shop->stage_count; stage++)
            if (shop_time(shop, job, stage) > 0)
                shop_set_time(shop, job, stage,
                              draw_share(dressing, percent_of(size, paces[stage]), 70, 120));
    }
}

/* Two shifts on workdays. The bottleneck also works Saturday mornings, and another stage's work
 * cannot be left overnight. */
static void add_shifts(Dressing *dressing)
{
    Shop *shop = dressing->shop;
    const Shift workdays = {WORKDAYS, FIRST_HOUR * MINUTES_AN_HOUR, LAST_HOUR * MINUTES_AN_HOUR};
    const StageIndex busiest = shop_bottleneck(shop);
    hours_add_shift(&shop->hours, workdays);
    hours_add_shift(&shop->stages[busiest].hours, workdays);
    hours_add_shift(&shop->stages[busiest].hours,
                    (Shift){SATURDAY, workdays.from, 12 * MINUTES_AN_HOUR});
    if (shop->stage_count > 1) {
        const int onward = random_between(&dressing->random, 1, shop->stage_count - 1);
        shop->stages[(busiest + onward) % shop->stage_count].pause = false;
    }
}

/* Families are shades, light to dark, and going back to a lighter one takes a longer clean. */
static void add_setups(Dressing *dressing)
{
    static const char *const shades[] = {"Chalk", "Sand", "Amber", "Moss", "Rust", "Slate", "Ink"};
    Shop *shop = dressing->shop;
    const int count = CLAMP(2 + shop->job_count / 8, 2, COUNT_OF(shades));
    for (JobIndex job = 0; job < shop->job_count; job++)
        shop_set_family(shop, job, NONE,
                        shades[job < count ? job : random_below(&dressing->random, count)]);
    for (StageIndex index = 0; index < shop->stage_count; index++) {
        Stage *stage = &shop->stages[index];
        if (index > 0 && one_in(dressing, 3))
            continue;
        Setups *setups = stage->setups = setups_new();
        setups->change = draw_time(dressing, 10, 30, 5);
        setups->same = draw_time(dressing, 0, 5, 5);
        setups->first = setups->change;
        setups->needs_job = index > 0 && one_in(dressing, 4);
        const int cleaned = index == 0 || one_in(dressing, 2) ? MIN(count, shop->job_count) : 0;
        for (int from = 1; from < cleaned; from++)
            for (int to = 0; to < from; to++)
                setups_set(setups, shades[from], shades[to],
                           setups->change + draw_time(dressing, 5, 10 + 10 * (from - to), 5));
        for (MachineIndex machine = 0; cleaned > 0 && machine < stage->machine_count; machine++)
            if (stage_names_machines(stage) && one_in(dressing, 2))
                stage->machines[machine].set_for =
                    string_clone(shades[random_below(&dressing->random, cleaned)]);
    }
}

static void add_speeds(Dressing *dressing)
{
    static const int percents[] = {80, 90, 110, 125, 150};
    for (StageIndex index = 0; index < dressing->shop->stage_count; index++) {
        Stage *stage = &dressing->shop->stages[index];
        for (MachineIndex machine = 1; machine < stage->machine_count; machine++)
            if (machine == 1 || one_in(dressing, 2))
                stage->machines[machine].speed =
                    USUAL_SPEED / 100 *
                    percents[random_below(&dressing->random, COUNT_OF(percents))];
    }
}

/* At every other stage that has a choice, some jobs suit only a few of the machines. */
static void add_machine_times(Dressing *dressing)
{
    Shop *shop = dressing->shop;
    int choices = 0;
    for (StageIndex stage = 0; stage < shop->stage_count; stage++) {
        const int machines = shop->stages[stage].machine_count;
        if (machines == 1 || choices++ % 2 == 1)
            continue;
        for (JobIndex job = 0; job < shop->job_count; job++) {
            const Time time = shop_time(shop, job, stage);
            if (time == 0 || one_in(dressing, 2))
                continue;
            const MachineIndex first = random_below(&dressing->random, machines);
            for (int i = random_between(&dressing->random, 1, MIN(machines, 3)); i > 0; i--)
                shop_set_machine_time(shop, job, stage, (first + i) % machines,
                                      TIME_UNIT + draw_share(dressing, time, 70, 150));
        }
    }
}

static void add_waits(Dressing *dressing)
{
    Shop *shop = dressing->shop;
    const StageIndex surely = random_below(&dressing->random, MAX(shop->stage_count - 1, 1));
    for (StageIndex stage = 0; stage < shop->stage_count - 1; stage++)
        if (stage == surely || one_in(dressing, 5))
            shop->stages[stage].then_wait = draw_time(dressing, 15, 90, 15);
}

/* The moment `percent` of the way from one to another, in the last stage's open time. */
static Time part_way(const Shop *shop, Period period, int percent)
{
    Calendar *calendar = calendar_new(shop, shop->stage_count - 1, 0);
    const Time open = percent_of(calendar_open_time(calendar, period.from, period.to), percent);
    const Time moment = open > 0 ? calendar_after(calendar, period.from, open) : period.from;
    calendar_free(calendar);
    return rounded_up(shop, moment);
}

static Time draw_moment(Dressing *dressing, Time before, int least_percent, int most_percent)
{
    return part_way(dressing->shop, (Period){0, before},
                    random_between(&dressing->random, least_percent, most_percent));
}

static void add_downtime(Dressing *dressing)
{
    static const char *const notes[] = {"Service", "Repair", "Inspection"};
    Shop *shop = dressing->shop;
    const StageIndex busiest = shop_bottleneck(shop);
    for (StageIndex index = 0; index < shop->stage_count; index++) {
        Stage *stage = &shop->stages[index];
        if (index != busiest && !one_in(dressing, 3))
            continue;
        Machine *machine = &stage->machines[random_below(&dressing->random, stage->machine_count)];
        const Time from = draw_moment(dressing, dressing->trial->makespan, 10, 60);
        const Time length = draw_time(dressing, 60, 240, 30);
        downtimes_add(&machine->down, from, from + length,
                      notes[random_below(&dressing->random, COUNT_OF(notes))]);
    }
}

/* A third of the jobs wait for material, which comes before the trial plan needs it. */
static void add_releases(Dressing *dressing)
{
    const Schedule *trial = dressing->trial;
    for (Position at = trial->length - 1; at >= 0; at -= 3) {
        const JobIndex job = trial->sequence[at];
        dressing->shop->jobs[job].release =
            draw_moment(dressing, schedule_job_start(trial, job), 30, 90);
    }
}

static Time end_alone(const Shop *shop, JobIndex job)
{
    Shop *alone = shop_clone_part(shop, job, 1);
    Plan *plan = plan_new(PLAN_FORWARD, 1, shop->stage_count);
    const Time end = decode_score(alone, plan).makespan;
    plan_free(plan);
    shop_free(alone);
    return end;
}

/* A job is allowed what it needs alone, and up to one and a half times what the trial plan adds. */
static void add_due_dates(Dressing *dressing)
{
    Shop *shop = dressing->shop;
    const int tightness = dressing->recipe->tightness;
    const int spread = MIN(tightness, 100 - tightness);
    for (JobIndex job = 0; job < shop->job_count; job++) {
        const Time planned = schedule_job_end(dressing->trial, job);
        const Time alone = end_alone(shop, job);
        const int share =
            (100 - tightness) * 3 / 2 + random_between(&dressing->random, -spread, spread);
        const Time due = part_way(shop, (Period){alone, MAX(alone, planned)}, share);
        shop->jobs[job].due = share < 100 ? due : MAX(due, rounded_up(shop, planned));
    }
}

static void add_weights(Dressing *dressing)
{
    static const int weights[] = {1, 1, 1, 1, 1, 2, 2, 3, 5};
    for (JobIndex job = 0; job < dressing->shop->job_count; job++)
        dressing->shop->jobs[job].weight =
            weights[random_below(&dressing->random, COUNT_OF(weights))];
}

static void add_now(Dressing *dressing)
{
    Shop *shop = dressing->shop;
    shop->now = draw_moment(dressing, dressing->trial->makespan, 10, 25);
    for (JobIndex job = 0; job < shop->job_count; job++) {
        for (StageIndex stage = 0; stage < shop->stage_count; stage++) {
            const Operation *begun = schedule_at(dressing->trial, job, stage);
            if (begun->machine != NONE && begun->start < shop->now)
                shop_edit_visit(shop, job, stage)->fixed = (Fixed){
                    begun->machine, begun->start, begun->end <= shop->now ? begun->end : NO_TIME};
        }
    }
}

/* In the order that they are added. */
static const struct {
    Trait trait;
    bool needs_trial;
    void (*add)(Dressing *dressing);
} dressers[TRAIT_COUNT] = {
    {TRAIT_CLOCK, false, add_clock},
    {TRAIT_SHIFTS, false, add_shifts},
    {TRAIT_SETUPS, false, add_setups},
    {TRAIT_SPEEDS, false, add_speeds},
    {TRAIT_MACHINE_TIMES, false, add_machine_times},
    {TRAIT_WAITS, false, add_waits},
    {TRAIT_DOWNTIME, true, add_downtime},
    {TRAIT_RELEASES, true, add_releases},
    {TRAIT_DUE_DATES, true, add_due_dates},
    {TRAIT_WEIGHTS, false, add_weights},
    {TRAIT_NOW, true, add_now},
};

Traits traits_chosen(Traits wanted, Traits unwanted)
{
    static const Trait needs[][2] = {{TRAIT_SHIFTS, TRAIT_CLOCK}, {TRAIT_WEIGHTS, TRAIT_DUE_DATES}};
    for (int i = 0; i < COUNT_OF(needs); i++) {
        unwanted |= (Traits)traits_have(unwanted, needs[i][1]) << needs[i][0];
        wanted |= (Traits)traits_have(wanted & ~unwanted, needs[i][0]) << needs[i][1];
    }
    return wanted & ~unwanted;
}

Shop *generate_plant(const Recipe *recipe, const PlantRecipe *plant, Problem *problem)
{
    assert(plant->traits == traits_chosen(plant->traits, 0));
    Shop *shop = generate_shop(recipe, problem);
    if (!shop)
        return NULL;
    shop->objective = plant->objective;
    Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, shop->stage_count);
    Random order = random_seeded(recipe->seed, STREAM_TRIAL);
    random_shuffle(&order, plan->jobs, plan->length);
    bool valid = true;
    for (int i = 0; i < TRAIT_COUNT && valid; i++) {
        if (!traits_have(plant->traits, dressers[i].trait))
            continue;
        Schedule *trial = dressers[i].needs_trial ? decode(shop, plan) : NULL;
        const Random random = random_seeded(recipe->seed, FIRST_STREAM + dressers[i].trait);
        dressers[i].add(&(Dressing){shop, plant, random, trial});
        schedule_free(trial);
        valid = shop_validate(shop, NULL, problem);
    }
    plan_free(plan);
    if (valid)
        return shop;
    shop_free(shop);
    return NULL;
}
