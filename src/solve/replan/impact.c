#include "solve/replan/impact.h"

#include "solve/adapt.h"

#include <assert.h>

static Time size_of(const LateChange *change)
{
    return MAX(change->is - change->was, change->was - change->is);
}

static int by_size_then_job(const void *left, const void *right)
{
    const LateChange *a = left;
    const LateChange *b = right;
    return size_of(a) != size_of(b) ? (size_of(a) < size_of(b)) - (size_of(a) > size_of(b))
                                    : a->job - b->job;
}

static void note_lateness(Impact *impact, LateChange change)
{
    LateChanges *changes = NULL;
    if (change.is > change.was)
        changes = change.was > 0 ? &impact->later_still : &impact->newly_late;
    else if (change.is == 0 && change.was > 0)
        changes = &impact->no_longer_late;
    if (changes)
        changes->list[changes->count++] = change;
}

Impact impact_between(const Shop *old_shop, const Schedule *before, const Shop *shop,
                      const Schedule *after)
{
    assert(before->length == old_shop->job_count && after->length == shop->job_count);
    Impact impact = {.before = schedule_score(old_shop, before),
                     .after = schedule_score(shop, after)};
    LateChanges *const lists[] = {&impact.newly_late, &impact.no_longer_late, &impact.later_still};
    JobIndex *olds = jobs_matched(shop, old_shop);
    for (int i = 0; i < COUNT_OF(lists); i++)
        lists[i]->list = NEW(LateChange, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++)
        note_lateness(
            &impact,
            (LateChange){j, olds[j] == NONE ? 0 : schedule_job_late(old_shop, before, olds[j]),
                         schedule_job_late(shop, after, j)});
    for (int i = 0; i < COUNT_OF(lists); i++)
        qsort(lists[i]->list, (size_t)lists[i]->count, sizeof(LateChange), by_size_then_job);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const StageIndex old = shop_stage_with_id(old_shop, shop->stages[k].id);
        for (JobIndex j = 0; old != NONE && j < shop->job_count; j++) {
            const Operation *is = schedule_at(after, j, k);
            const Operation *was = olds[j] == NONE ? NULL : schedule_at(before, olds[j], old);
            if (!was || was->machine == NONE || is->machine == NONE)
                continue;
            const bool reassigned =
                is->machine !=
                stage_machine_like(&shop->stages[k], &old_shop->stages[old], was->machine);
            impact.compared++;
            impact.reassigned += reassigned;
            impact.moved += reassigned || is->start != was->start;
        }
    }
    free(olds);
    return impact;
}

void impact_free(const Impact *impact)
{
    free(impact->newly_late.list);
    free(impact->no_longer_late.list);
    free(impact->later_still.list);
}
