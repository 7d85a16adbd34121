#include "solve/replan/fixing.h"

#include "shop/calendar.h"
#include "shop/fixed.h"

/* One pass will do, since nothing waits for a later stage. */
static void want_earlier_ones(const Schedule *schedule, bool *wanted, JobIndex *jobs)
{
    const int stages = schedule->stage_count;
    for (StageIndex k = stages - 1; k >= 0; k--) {
        MachineIndex wanted_on = NONE;
        for (int i = schedule_work_list(schedule, k, jobs) - 1; i >= 0; i--) {
            const MachineIndex machine = schedule_at(schedule, jobs[i], k)->machine;
            if (!wanted[jobs[i] * stages + k] && machine != wanted_on)
                continue;
            const StageIndex earlier = schedule_stage_before(schedule, jobs[i], k);
            wanted_on = machine;
            wanted[jobs[i] * stages + k] = true;
            if (earlier != NONE)
                wanted[jobs[i] * stages + earlier] = true;
        }
    }
}

int fix_operations(Shop *whole, const Shop *shop, const Schedule *schedule, bool *wanted)
{
    JobIndex *jobs = NEW(JobIndex, shop->job_count);
    int added = 0;
    want_earlier_ones(schedule, wanted, jobs);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const int count = schedule_work_list(schedule, k, jobs);
        Fixed last = NOT_FIXED;
        for (int i = 0; i < count; i++) {
            const Operation *operation = schedule_at(schedule, jobs[i], k);
            const bool flagged = wanted[jobs[i] * shop->stage_count + k];
            if (!flagged && !operation->fixed)
                continue;
            Fixed *fixed = fixed_in_whole(whole, shop, jobs[i], k);
            /* A machine takes them in the order of their written starts, which must hold. */
            if (flagged || (last.machine == fixed->machine && last.start >= fixed->start))
                *fixed = (Fixed){operation->machine, operation->start,
                                 operation->end <= whole->now ? operation->end : fixed->end};
            added += !operation->fixed;
            last = *fixed;
        }
    }
    free(jobs);
    return added;
}

static bool took_usual_time(const Shop *shop, JobIndex job, StageIndex stage)
{
    const Fixed fixed = shop_visit(shop, job, stage)->fixed;
    const Time usual = shop_time_on(shop, job, stage, fixed.machine);
    Calendar *calendar = calendar_new(shop, stage, fixed.machine);
    const bool took = usual > 0 && calendar_after(calendar, fixed.start, usual) == fixed.end;
    calendar_free(calendar);
    return took;
}

/* `ahead` is the job before it on its machine, or NONE. */
static bool is_overtaken(const Shop *shop, const Schedule *before, const Schedule *after,
                         JobIndex job, StageIndex stage, JobIndex ahead)
{
    const Time start = schedule_at(after, job, stage)->start;
    const StageIndex earlier = schedule_stage_before(after, job, stage);
    if (ahead != NONE && schedule_at(after, ahead, stage)->end > start)
        return true;
    if (earlier == NONE)
        return false;
    const Time left = schedule_at(after, job, earlier)->end;
    return left > schedule_at(before, job, earlier)->end &&
           left + shop->stages[earlier].then_wait > start;
}

static bool loosen_some(Shop *whole, const Schedule *before)
{
    Shop *shop = shop_scheduled(whole);
    Schedule *after = schedule_of_fixed(shop);
    JobIndex *jobs = NEW(JobIndex, shop->job_count);
    bool loosened = false;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const int count = shop_fixed_at(shop, k, jobs);
        for (int i = 0; i < count; i++) {
            const Fixed fixed = shop_visit(shop, jobs[i], k)->fixed;
            const bool follows =
                i > 0 && schedule_at(after, jobs[i - 1], k)->machine == fixed.machine;
            if (fixed.end != NO_TIME &&
                is_overtaken(shop, before, after, jobs[i], k, follows ? jobs[i - 1] : NONE) &&
                took_usual_time(shop, jobs[i], k)) {
                fixed_in_whole(whole, shop, jobs[i], k)->end = NO_TIME;
                loosened = true;
            }
        }
    }
    free(jobs);
    schedule_free(after);
    shop_free(shop);
    return loosened;
}

void loosen_overtaken_records(Shop *whole, const Schedule *before)
{
    while (loosen_some(whole, before))
        continue;
}
