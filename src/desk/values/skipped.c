#include "desk/values/skipped.h"

#include <string.h>

enum { MOST_NOTED = 256 };

void skipped_note(SkippedTimes *skipped, const Shop *shop, JobIndex job)
{
    if (skipped->count == MOST_NOTED) {
        shop_free(skipped->list[0]);
        memmove((void *)skipped->list, (void *)(skipped->list + 1),
                (size_t)--skipped->count * sizeof(Shop *));
    }
    skipped->list = (Shop **)memory_reserve((void *)skipped->list, &skipped->capacity,
                                            skipped->count + 1, sizeof(Shop *));
    skipped->list[skipped->count++] = shop_clone_part(shop, job, 1);
}

static bool restore_from(const Shop *old, Shop *shop, JobIndex job, StageIndex stage)
{
    const JobIndex row = shop_job_with_id(old, shop->jobs[job].id);
    const StageIndex column = shop_stage_with_id(old, shop->stages[stage].id);
    if (row == NONE || column == NONE)
        return false;
    const MachineTimes *times = &shop_visit(old, row, column)->machine_times;
    if (times->count == 0)
        shop_set_time(shop, job, stage, shop_time(old, row, column));
    for (int i = 0; i < times->count; i++) {
        const MachineIndex machine =
            stage_machine_like(&shop->stages[stage], &old->stages[column], times->list[i].machine);
        if (machine != NONE)
            shop_set_machine_time(shop, job, stage, machine, times->list[i].time);
    }
    return shop_time(shop, job, stage) > 0;
}

bool skipped_restore(const SkippedTimes *skipped, const Shop *fallback, Shop *shop, JobIndex job,
                     StageIndex stage)
{
    for (int i = skipped->count - 1; i >= 0; i--) {
        if (restore_from(skipped->list[i], shop, job, stage))
            return true;
    }
    return restore_from(fallback, shop, job, stage);
}

void skipped_free(SkippedTimes *skipped)
{
    for (int i = 0; i < skipped->count; i++)
        shop_free(skipped->list[i]);
    free((void *)skipped->list);
}
