#include "shop/uses.h"

static bool closes_after_zero(const Downtimes *down)
{
    for (int i = 0; i < down->count; i++) {
        if (down->list[i].to > 0)
            return true;
    }
    return false;
}

static bool same_on_all(const MachineTimes *times, int machine_count)
{
    bool same = times->count == 0 || times->count == machine_count;
    for (int i = 1; same && i < times->count; i++)
        same = times->list[i].time == times->list[0].time;
    return same;
}

Uses stage_uses(const Shop *shop, StageIndex stage)
{
    const Stage *record = &shop->stages[stage];
    bool closes = closes_after_zero(&shop->down) || closes_after_zero(&record->down);
    bool sets_up = false;
    bool unlike = false;
    for (MachineIndex m = 0; m < record->machine_count; m++) {
        closes = closes || closes_after_zero(&record->machines[m].down) ||
                 hours_ever_close(shop_hours(shop, stage, m));
        sets_up = sets_up || setups_longest(shop_setups(shop, stage, m)) > 0;
        unlike = unlike || record->machines[m].speed != USUAL_SPEED;
    }
    for (JobIndex j = 0; !unlike && j < shop->job_count; j++)
        unlike = shop->jobs[j].visits &&
                 !same_on_all(&shop->jobs[j].visits[stage].machine_times, record->machine_count);
    return (closes ? USES_CLOSED_TIME : 0) | (sets_up ? USES_SETUPS : 0) |
           (unlike ? USES_UNLIKE_MACHINES : 0);
}

Uses shop_uses(const Shop *shop)
{
    Uses uses = shop->now > 0 ? USES_RELEASES : 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        uses |= stage_uses(shop, k);
        if (k + 1 < shop->stage_count && shop->stages[k].then_wait > 0)
            uses |= USES_WAITS;
    }
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Job *job = &shop->jobs[j];
        uses |= (job->release > 0 ? USES_RELEASES : 0) | (job->due != NO_TIME ? USES_DUE_DATES : 0);
        for (StageIndex k = 0; job->visits && k < shop->stage_count; k++)
            uses |= job->visits[k].fixed.machine != NONE ? USES_FIXED : 0;
    }
    if (uses & USES_DUE_DATES && shop->objective == OBJECTIVE_TARDINESS)
        uses |= USES_TARDINESS;
    return uses;
}
