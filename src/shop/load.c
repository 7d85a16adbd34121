#include "shop/load.h"

#include "shop/calendar.h"

#include <assert.h>

static Period period_of(const Shop *shop, const Schedule *schedule)
{
    Period period = {MIN(shop->now, schedule->makespan), schedule->makespan};
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        for (StageIndex k = 0; k < schedule->stage_count; k++) {
            const Operation *operation = schedule_at(schedule, j, k);
            if (operation->machine != NONE)
                period.from = MIN(period.from, operation->setup_start);
        }
    }
    return period;
}

static double share_of(const Load *load, double open)
{
    return open > 0 ? (double)(load->work + load->setups) / open : 0;
}

/* Fills in the stage's machines, and returns their sum. `jobs` has room for every job. */
static Load stage_load(const Shop *shop, const Schedule *schedule, StageIndex stage, Period period,
                       Load *machines, JobIndex *jobs)
{
    const int count = schedule_work_list(schedule, stage, jobs);
    Load sum = {0};
    double open = 0;
    int i = 0;
    for (MachineIndex m = 0; m < shop->stages[stage].machine_count; m++) {
        Calendar *calendar = calendar_new(shop, stage, m);
        Load *load = &machines[m];
        for (; i < count && schedule_at(schedule, jobs[i], stage)->machine == m; i++) {
            const Operation *operation = schedule_at(schedule, jobs[i], stage);
            load->work += calendar_open_time(calendar, MIN(operation->start, period.to),
                                             MIN(operation->end, period.to));
            load->setups += operation->setup;
        }
        load->open = calendar_open_time(calendar, period.from, period.to);
        load->share = share_of(load, (double)load->open);
        assert(load->work + load->setups <= load->open);
        sum.work = MIN(sum.work + load->work, NEVER);
        sum.setups = MIN(sum.setups + load->setups, NEVER);
        sum.open = MIN(sum.open + load->open, NEVER);
        open += (double)load->open;
        calendar_free(calendar);
    }
    sum.share = share_of(&sum, open);
    return sum;
}

Loads loads_of(const Shop *shop, const Schedule *schedule)
{
    Loads loads = {period_of(shop, schedule), NEW(Load, shop->stage_count),
                   NEW(Load *, shop->stage_count), shop->stage_count, NONE};
    JobIndex *jobs = NEW(JobIndex, shop->job_count);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        loads.machines[k] = NEW(Load, shop->stages[k].machine_count);
        loads.stages[k] = stage_load(shop, schedule, k, loads.period, loads.machines[k], jobs);
        if (k == 0 || loads.stages[k].share > loads.stages[loads.bottleneck].share)
            loads.bottleneck = k;
    }
    free(jobs);
    return loads;
}

void loads_free(const Loads *loads)
{
    for (StageIndex k = 0; k < loads->stage_count; k++)
        free(loads->machines[k]);
    free(loads->machines);
    free(loads->stages);
}
