#include "shop/fixed.h"

#include "shop/calendar.h"

typedef struct {
    Fixed fixed;
    JobIndex job;
} FixedJob;

static int by_machine_then_start(const void *left, const void *right)
{
    const FixedJob *a = left;
    const FixedJob *b = right;
    if (a->fixed.machine != b->fixed.machine)
        return a->fixed.machine - b->fixed.machine;
    if (a->fixed.start != b->fixed.start)
        return a->fixed.start < b->fixed.start ? -1 : 1;
    return a->job - b->job;
}

int shop_fixed_at(const Shop *shop, StageIndex stage, JobIndex *jobs)
{
    FixedJob *found = NEW(FixedJob, shop->job_count);
    int count = 0;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (!shop->jobs[j].left_out && shop_is_fixed(shop, j, stage))
            found[count++] = (FixedJob){shop_visit(shop, j, stage)->fixed, j};
    }
    qsort(found, (size_t)count, sizeof *found, by_machine_then_start);
    for (int i = 0; i < count; i++)
        jobs[i] = found[i].job;
    free(found);
    return count;
}

static Operation place_fixed(Fixed fixed, const Calendar *calendar, Time work, Time ready,
                             Time free_at)
{
    Operation operation = {.start = fixed.start,
                           .end = fixed.end,
                           .machine = fixed.machine,
                           .awaited = AWAITED_NOTHING,
                           .fixed = true};
    if (fixed.end == NO_TIME) {
        if (MAX(ready, free_at) >= fixed.start)
            operation.awaited = ready >= free_at ? AWAITED_JOB : AWAITED_MACHINE;
        const Worked worked =
            calendar_work(calendar, MAX(fixed.start, MAX(ready, free_at)), work, true);
        operation.start = worked.start;
        operation.end = worked.end;
    }
    operation.setup_start = operation.start;
    return operation;
}

Schedule *schedule_of_fixed(const Shop *shop)
{
    Schedule *schedule = schedule_new(shop);
    JobIndex *jobs = NEW(JobIndex, shop->job_count);
    Time *ready = NEW(Time, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++)
        ready[j] = shop->jobs[j].release;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const int count = shop_fixed_at(shop, k, jobs);
        Calendar *calendar = NULL;
        const Operation *before = NULL;
        for (int i = 0; i < count; i++) {
            const JobIndex job = jobs[i];
            const Fixed fixed = shop_visit(shop, job, k)->fixed;
            if (!before || before->machine != fixed.machine) {
                calendar_free(calendar);
                calendar = calendar_new(shop, k, fixed.machine);
                before = NULL;
            }
            Operation *operation = schedule_at(schedule, job, k);
            *operation = place_fixed(fixed, calendar, shop_time_on(shop, job, k, fixed.machine),
                                     ready[job], before ? before->end : 0);
            ready[job] = MIN(operation->end + shop->stages[k].then_wait, NEVER);
            before = operation;
        }
        calendar_free(calendar);
    }
    free(jobs);
    free(ready);
    return schedule;
}
