/* What follows from a shop's data: times on machines, families, loads and counts. */
#include "shop/shop.h"

/* Rounded up to a hundredth, or to the time's last place if that is finer. */
static Time at_speed(Time time, Speed speed)
{
    if (speed == USUAL_SPEED)
        return time;
    Time place = TIME_UNIT / 100;
    while (time % place != 0)
        place /= 10;
    const int64_t whole = time / place / speed;
    const int64_t rest = time / place % speed;
    if (whole > MAX_TOTAL_TIME / USUAL_SPEED / place)
        return MAX_TOTAL_TIME + 1;
    return (whole * USUAL_SPEED + (rest * USUAL_SPEED + speed - 1) / speed) * place;
}

Time shop_time_on(const Shop *shop, JobIndex job, StageIndex stage, MachineIndex machine)
{
    const MachineTimes *times = &shop_visit(shop, job, stage)->machine_times;
    if (times->count == 0)
        return at_speed(shop_time(shop, job, stage), shop->stages[stage].machines[machine].speed);
    for (int i = MIN(machine, times->count - 1); i >= 0 && times->list[i].machine >= machine; i--) {
        if (times->list[i].machine == machine)
            return times->list[i].time;
    }
    return 0;
}

void shop_least_times(const Shop *shop, StageIndex stage, Time *times)
{
    Speed fastest = MIN_SPEED;
    for (MachineIndex m = 0; m < shop->stages[stage].machine_count; m++)
        fastest = MAX(fastest, shop->stages[stage].machines[m].speed);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const bool listed = shop_visit(shop, j, stage)->machine_times.count > 0;
        times[j] = at_speed(shop_time(shop, j, stage), listed ? USUAL_SPEED : fastest);
    }
}

const char *shop_family(const Shop *shop, JobIndex job, StageIndex stage)
{
    const Job *record = &shop->jobs[job];
    const char *here = job_visit(record, stage)->family;
    return here ? here : record->family ? record->family : record->name;
}

const Setups *shop_setups(const Shop *shop, StageIndex stage, MachineIndex machine)
{
    const Setups *own = shop->stages[stage].machines[machine].setups;
    return own ? own : shop->stages[stage].setups;
}

const Hours *shop_hours(const Shop *shop, StageIndex stage, MachineIndex machine)
{
    const Stage *record = &shop->stages[stage];
    if (record->machines[machine].hours.kind != HOURS_INHERITED)
        return &record->machines[machine].hours;
    return record->hours.kind != HOURS_INHERITED ? &record->hours : &shop->hours;
}

int shop_job_number(const Shop *shop, JobIndex job)
{
    for (int i = 0; i < shop->left_out_count && shop->left_out[i].place <= job; i++)
        job++;
    return job + 1;
}

Time shop_job_total(const Shop *shop, JobIndex job)
{
    Time total = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        total += shop_time(shop, job, k);
    return total;
}

int shop_job_visits(const Shop *shop, JobIndex job)
{
    int visits = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        visits += shop_time(shop, job, k) > 0;
    return visits;
}

StageIndex shop_first_visit(const Shop *shop, JobIndex job)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (shop_time(shop, job, k) > 0)
            return k;
    }
    return 0;
}

Time shop_stage_load(const Shop *shop, StageIndex stage)
{
    Time load = 0;
    for (JobIndex j = 0; j < shop->job_count; j++)
        load += shop_time(shop, j, stage);
    return load;
}

int shop_stage_visitors(const Shop *shop, StageIndex stage)
{
    int visitors = 0;
    for (JobIndex j = 0; j < shop->job_count; j++)
        visitors += shop_time(shop, j, stage) > 0;
    return visitors;
}

int shop_skip_count(const Shop *shop)
{
    int skips = 0;
    for (JobIndex j = 0; j < shop->job_count; j++)
        skips += shop->stage_count - shop_job_visits(shop, j);
    return skips;
}

bool shop_has_due_dates(const Shop *shop)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop->jobs[j].due != NO_TIME)
            return true;
    }
    return false;
}

bool visit_lists_machine(const Visit *visit, MachineIndex machine)
{
    for (int i = 0; i < visit->machine_times.count; i++) {
        if (visit->machine_times.list[i].machine == machine)
            return true;
    }
    return false;
}

StageIndex shop_bottleneck(const Shop *shop)
{
    StageIndex busiest = NONE;
    double most = -1;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const double each = (double)shop_stage_load(shop, k) / shop->stages[k].machine_count;
        if (each > most) {
            most = each;
            busiest = k;
        }
    }
    return busiest;
}

Time shop_total_time(const Shop *shop)
{
    Time total = 0;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; k < shop->stage_count && total <= MAX_TOTAL_TIME; k++)
            total += shop_time(shop, j, k);
    }
    return total;
}
