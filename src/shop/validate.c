#include "shop/validate.h"

#include "shop/calendar.h"
#include "shop/fixed.h"
#include "shop/moment.h"
#include "shop/uses.h"

#include <math.h>

typedef struct {
    const Shop *shop;
    Culprit *culprit;
    Problem *problem;
    /* An upper bound on any schedule's length, in two parts: the last moment given and all the
     * work, and the waiting for a machine to open. */
    double latest, work, waiting;
} Validation;

static bool accuse(const Validation *validation, JobIndex job, StageIndex stage, const char *key)
{
    *validation->culprit = (Culprit){job, stage, NONE, key, NONE, NONE};
    return false;
}

static bool check_hours(const Validation *validation, const Hours *hours, StageIndex stage,
                        MachineIndex machine)
{
    if (hours->kind != HOURS_SHIFTS || shop_has_clock(validation->shop))
        return true;
    problem_set(validation->problem, "shifts need a clock, and the shop has no start");
    problem_advise(validation->problem, "Say when time 0 is: start: 2027-01-04 06:00");
    accuse(validation, NONE, stage, "hours");
    validation->culprit->machine = machine;
    return false;
}

static bool check_clock(const Validation *validation)
{
    const Shop *shop = validation->shop;
    if (shop_has_clock(shop) && !unit_seconds(shop->unit)) {
        problem_set(validation->problem, "a shop with a start needs a unit of time");
        problem_advise(validation->problem, "Say what the times are in: unit: min (or s, h, d).");
        return accuse(validation, NONE, NONE, "start");
    }
    if (shop->now < 0) {
        problem_set(validation->problem, "now is before the start");
        problem_advise(validation->problem, "Make now later, or the start earlier.");
        return accuse(validation, NONE, NONE, "now");
    }
    bool ok = check_hours(validation, &shop->hours, NONE, NONE);
    for (StageIndex k = 0; ok && k < shop->stage_count; k++) {
        ok = check_hours(validation, &shop->stages[k].hours, k, NONE);
        for (MachineIndex m = 0; ok && m < shop->stages[k].machine_count; m++)
            ok = check_hours(validation, &shop->stages[k].machines[m].hours, k, m);
    }
    return ok;
}

static int64_t table_entries(const Setups *setups)
{
    return setups ? (int64_t)setups->family_count * setups->family_count : 0;
}

static bool check_size(const Validation *validation)
{
    const Shop *shop = validation->shop;
    int64_t entries = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        const int rows = stage_uses(shop, k) & USES_UNLIKE_MACHINES ? shop->job_count : 0;
        entries += table_entries(stage->setups);
        for (MachineIndex m = 0; m < stage->machine_count; m++) {
            const Machine *machine = &stage->machines[m];
            entries += rows + table_entries(machine->setups) + shop->down.count +
                       stage->down.count + machine->down.count +
                       (machine->setups ? shop->job_count : 0);
        }
        if (entries > MAX_PLANT_ENTRIES) {
            problem_set(validation->problem,
                        "the times, setups and downtime of all machines pass the limit of %d "
                        "entries",
                        MAX_PLANT_ENTRIES);
            problem_advise(validation->problem, "Plan fewer jobs at once.");
            return accuse(validation, NONE, k, NULL);
        }
    }
    return true;
}

static bool refuse_operation(const Validation *validation, JobIndex job, StageIndex stage,
                             const char *key, const char *fault, const char *advice)
{
    const Shop *shop = validation->shop;
    problem_set(validation->problem, "job \"%.60s\" at \"%.60s\" %s", shop->jobs[job].name,
                shop->stages[stage].name, fault);
    problem_advise(validation->problem, "%s", advice);
    return accuse(validation, job, stage, key);
}

/* What a machine's weekly hours allow. */
typedef struct {
    Time longest_stretch, longest_setup;
    double share;
} Capacity;

static bool check_operation(Validation *validation, JobIndex job, StageIndex stage,
                            const Capacity *capacities, int machine_count)
{
    const Shop *shop = validation->shop;
    const Fixed fixed = shop_visit(shop, job, stage)->fixed;
    const bool pauses = shop->stages[stage].pause || fixed.machine != NONE;
    bool listed = false;
    bool opens = false;
    bool closes = false;
    double most = 0;
    validation->work += (double)shop->stages[stage].then_wait;
    if (fixed.machine != NONE && fixed.end != NO_TIME) {
        /* The rules' keys still add up its time. */
        validation->work += (double)shop_time_on(shop, job, stage, fixed.machine);
        return true;
    }
    for (MachineIndex m = 0; m < machine_count; m++) {
        const Time time = shop_time_on(shop, job, stage, m);
        if (time == 0 || (fixed.machine != NONE && m != fixed.machine))
            continue;
        listed = true;
        opens = opens || capacities[m].share > 0;
        if (capacities[m].share > 0 && (pauses || time <= capacities[m].longest_stretch)) {
            most = fmax(most, (double)(time + capacities[m].longest_setup) / capacities[m].share);
            closes = closes || capacities[m].share < 1;
        }
    }
    validation->work += most;
    if (closes)
        validation->waiting += 2.0 * 60 * MINUTES_A_WEEK * TIME_UNIT / unit_seconds(shop->unit);
    if (most > 0)
        return true;
    if (!listed)
        return refuse_operation(validation, job, stage, "fixed",
                                "is fixed on a machine that its times do not list",
                                "Give it a time on that machine, or fix it on another.");
    if (!opens)
        return refuse_operation(validation, job, stage, "times",
                                "can never be done: no machine for it is ever open",
                                "Give one of them some hours.");
    return refuse_operation(validation, job, stage, "times",
                            "can never be done: it is longer than any open stretch, and may not "
                            "pause",
                            "Lengthen a shift, split the job, or give the stage pause: true.");
}

static void note_downtime(Validation *validation, const Downtimes *down)
{
    for (int i = 0; i < down->count; i++)
        validation->latest = fmax(validation->latest, (double)down->list[i].to);
}

static bool validate_stage(Validation *validation, StageIndex stage)
{
    const Shop *shop = validation->shop;
    const Stage *record = &shop->stages[stage];
    const Time usual_setup = setups_longest(record->setups);
    Capacity capacities[MAX_MACHINES];
    bool alike = !(stage_uses(shop, stage) & USES_UNLIKE_MACHINES);
    note_downtime(validation, &record->down);
    for (MachineIndex m = 0; m < record->machine_count; m++) {
        const Machine *machine = &record->machines[m];
        Calendar *calendar = calendar_new(shop, stage, m);
        capacities[m] = (Capacity){calendar_longest_stretch(calendar),
                                   machine->setups ? setups_longest(machine->setups) : usual_setup,
                                   calendar_open_share(calendar)};
        calendar_free(calendar);
        note_downtime(validation, &machine->down);
        alike = alike && !machine->setups && machine->hours.kind == HOURS_INHERITED;
    }
    bool ok = true;
    for (JobIndex j = 0; ok && j < shop->job_count; j++) {
        const bool one_for_all = alike && !shop_is_fixed(shop, j, stage);
        if (!shop->jobs[j].left_out && shop_time(shop, j, stage) > 0)
            ok = check_operation(validation, j, stage, capacities,
                                 one_for_all ? 1 : record->machine_count);
    }
    return ok;
}

static bool check_route(Validation *validation, JobIndex job)
{
    const Shop *shop = validation->shop;
    bool loose = false;
    validation->latest = fmax(validation->latest, (double)shop->jobs[job].release);
    for (StageIndex k = 0; shop->jobs[job].visits && k < shop->stage_count; k++) {
        const Fixed fixed = shop_visit(shop, job, k)->fixed;
        const char *fault = NULL;
        const char *advice = NULL;
        if (fixed.machine == NONE) {
            loose = loose || shop_time(shop, job, k) > 0;
            continue;
        }
        if (shop_time(shop, job, k) == 0) {
            fault = "is fixed, but the job skips that stage";
            advice = "Give it a time there, or take the stage out of fixed.";
        } else if (loose) {
            fault = "is fixed, but an earlier operation of the job is not";
            advice = "Fixed operations are the first of their route: fix the earlier ones too.";
        } else if (fixed.start < 0) {
            fault = "is fixed before the shop's start";
            advice = "Make the start earlier.";
        } else if (fixed.end != NO_TIME && fixed.end <= fixed.start) {
            fault = "does not end after it starts";
            advice = "Correct the end, or leave it out if the operation is under way.";
        }
        if (fault)
            return refuse_operation(validation, job, k, "fixed", fault, advice);
        validation->latest = fmax(validation->latest, (double)MAX(fixed.start, fixed.end));
    }
    return true;
}

static bool check_sums(const Validation *validation)
{
    const Shop *shop = validation->shop;
    const double end = validation->latest + validation->work;
    if (end + validation->waiting > (double)MAX_TOTAL_TIME) {
        problem_set(validation->problem,
                    "with its setups, waits and closed time, a schedule could pass the limit on "
                    "total time, %s",
                    time_text(MAX_TOTAL_TIME).text);
        problem_advise(validation->problem, "Use a larger unit.");
        return accuse(validation, NONE, NONE, "jobs");
    }
    double tardiness = 0;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop->jobs[j].due != NO_TIME && !shop->jobs[j].left_out)
            tardiness += shop->jobs[j].weight * fmax(end - (double)shop->jobs[j].due, 0);
        if (tardiness > (double)MAX_TARDINESS) {
            problem_set(validation->problem, "the weighted tardiness could pass its limit, %s",
                        time_text(MAX_TARDINESS).text);
            problem_advise(validation->problem, "Use smaller weights, or a larger unit.");
            return accuse(validation, j, NONE, "due");
        }
    }
    return true;
}

static bool check_order(const Validation *validation, const Schedule *fixed, JobIndex first,
                        StageIndex first_stage, JobIndex second, StageIndex second_stage)
{
    const Shop *shop = validation->shop;
    const Time ends = schedule_at(fixed, first, first_stage)->end;
    const Time starts = schedule_at(fixed, second, second_stage)->start;
    if (starts >= ends)
        return true;
    problem_set(validation->problem,
                "job \"%.60s\" starts at \"%.60s\" at %s, but %s\"%.60s\" is at \"%.60s\" until %s",
                shop->jobs[second].name, shop->stages[second_stage].name,
                moment_text(shop, starts, MOMENT_WRITTEN, DAY_BEGINNING).text,
                first == second ? "" : "on the same machine ", shop->jobs[first].name,
                shop->stages[first_stage].name,
                moment_text(shop, ends, MOMENT_WRITTEN, DAY_END).text);
    problem_advise(validation->problem, "Correct one of the two, or give the first its real end.");
    *validation->culprit = (Culprit){second, second_stage, NONE, "fixed", first, first_stage};
    return false;
}

static bool check_records(const Validation *validation)
{
    const Shop *shop = validation->shop;
    Schedule *fixed = schedule_of_fixed(shop);
    JobIndex *jobs = NEW(JobIndex, shop->job_count);
    bool ok = true;
    for (StageIndex k = 0; ok && k < shop->stage_count; k++) {
        const int count = shop_fixed_at(shop, k, jobs);
        for (int i = 0; ok && i < count; i++) {
            const StageIndex before = schedule_stage_before(fixed, jobs[i], k);
            ok = before == NONE || check_order(validation, fixed, jobs[i], before, jobs[i], k);
            if (ok && i > 0 &&
                schedule_at(fixed, jobs[i - 1], k)->machine ==
                    schedule_at(fixed, jobs[i], k)->machine)
                ok = check_order(validation, fixed, jobs[i - 1], k, jobs[i], k);
        }
    }
    free(jobs);
    schedule_free(fixed);
    return ok;
}

bool shop_validate(const Shop *shop, Culprit *culprit, Problem *problem)
{
    Culprit unwanted;
    Validation validation = {shop, culprit ? culprit : &unwanted, problem, (double)shop->now, 0, 0};
    if (shop_total_time(shop) > MAX_TOTAL_TIME) {
        problem_set(problem, "the times add up past the limit on total time, %s",
                    time_text(MAX_TOTAL_TIME).text);
        problem_advise(problem, "Use a larger unit.");
        return accuse(&validation, NONE, NONE, "jobs");
    }
    if (!check_clock(&validation))
        return false;
    const Uses uses = shop_uses(shop);
    if (!uses)
        return true;
    bool ok = check_size(&validation);
    note_downtime(&validation, &shop->down);
    for (JobIndex j = 0; ok && j < shop->job_count; j++)
        ok = check_route(&validation, j);
    for (StageIndex k = 0; ok && k < shop->stage_count; k++)
        ok = validate_stage(&validation, k);
    return ok && check_sums(&validation) && (!(uses & USES_FIXED) || check_records(&validation));
}
