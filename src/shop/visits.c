/* Changing what a job does at a stage, and the machines that it can do it on. */
#include "shop/shop.h"

#include "shop/property.h"

#include <assert.h>

void stage_set_machine_count(Stage *stage, int machine_count)
{
    assert(machine_count >= 1);
    for (MachineIndex m = machine_count; m < stage->machine_count; m++)
        properties_release(&machine_properties, &stage->machines[m]);
    RESIZE(stage->machines, machine_count);
    for (MachineIndex m = stage->machine_count; m < machine_count; m++)
        stage->machines[m] = *(const Machine *)machine_properties.blank;
    stage->machine_count = machine_count;
    if (stage_names_machines(stage))
        stage_name_machines(stage);
}

JobIndex shop_job_needing_machine(const Shop *shop, StageIndex stage, MachineIndex machine)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Visit *visit = shop_visit(shop, j, stage);
        if (visit->fixed.machine == machine ||
            (visit->machine_times.count == 1 && visit->machine_times.list[0].machine == machine))
            return j;
    }
    return NONE;
}

void shop_remove_machine(Shop *shop, StageIndex stage, MachineIndex machine)
{
    Stage *record = &shop->stages[stage];
    assert(record->machine_count > 1 && shop_job_needing_machine(shop, stage, machine) == NONE);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (!shop->jobs[j].visits)
            continue;
        Visit *visit = &shop->jobs[j].visits[stage];
        if (visit->machine_times.count > 0)
            shop_set_machine_time(shop, j, stage, machine, 0);
        for (int i = 0; i < visit->machine_times.count; i++)
            visit->machine_times.list[i].machine -= visit->machine_times.list[i].machine > machine;
        visit->fixed.machine -= visit->fixed.machine > machine;
    }
    properties_release(&machine_properties, &record->machines[machine]);
    record->machine_count--;
    CLOSE_GAP(record->machines, machine, record->machine_count - machine);
}

Visit *shop_edit_visit(Shop *shop, JobIndex job, StageIndex stage)
{
    Job *record = &shop->jobs[job];
    if (!record->visits) {
        record->visits = NEW(Visit, shop->stage_count);
        for (StageIndex k = 0; k < shop->stage_count; k++)
            record->visits[k] = blank_visit;
    }
    return &record->visits[stage];
}

void shop_set_time(Shop *shop, JobIndex job, StageIndex stage, Time time)
{
    assert(time >= 0);
    shop->jobs[job].times[stage] = time;
    if (!shop->jobs[job].visits)
        return;
    Visit *visit = &shop->jobs[job].visits[stage];
    visit->machine_times.count = 0;
    if (time == 0)
        visit->fixed = NOT_FIXED;
}

void shop_set_machine_time(Shop *shop, JobIndex job, StageIndex stage, MachineIndex machine,
                           Time time)
{
    assert(time >= 0 && machine >= 0 && machine < shop->stages[stage].machine_count);
    MachineTimes *times = &shop_edit_visit(shop, job, stage)->machine_times;
    int at = times->count;
    while (at > 0 && times->list[at - 1].machine >= machine)
        at--;
    if (at < times->count && times->list[at].machine == machine) {
        times->count--;
        CLOSE_GAP(times->list, at, times->count - at);
    }
    if (time > 0) {
        RESIZE(times->list, times->count + 1);
        OPEN_GAP(times->list, at, times->count - at);
        times->list[at] = (MachineTime){machine, time};
        times->count++;
    }
    Time least = NEVER;
    for (int i = 0; i < times->count; i++)
        least = MIN(least, times->list[i].time);
    if (times->count > 0)
        shop->jobs[job].times[stage] = least;
    else
        shop_set_time(shop, job, stage, 0);
}

void shop_set_family(Shop *shop, JobIndex job, StageIndex stage, const char *family)
{
    Job *record = &shop->jobs[job];
    char *wanted = string_clone(family); /* it may be one of those that go */
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (stage == NONE && record->visits)
            string_replace(&record->visits[k].family, NULL);
        else if (stage != NONE && record->family && record->times[k] > 0)
            string_replace(&shop_edit_visit(shop, job, k)->family, record->family);
    }
    string_replace(&record->family, stage == NONE ? wanted : NULL);
    if (stage != NONE)
        string_replace(&shop_edit_visit(shop, job, stage)->family, wanted);
    free(wanted);
}
