#include "shop/schedule.h"

Schedule *schedule_new(const Shop *shop)
{
    const size_t count = (size_t)shop->job_count * (size_t)shop->stage_count;
    Schedule *schedule = NEW(Schedule, 1);
    schedule->job_count = shop->job_count;
    schedule->stage_count = shop->stage_count;
    schedule->operations = NEW(Operation, count);
    schedule->placed = NEW(bool, shop->job_count);
    schedule->sequence = NEW(JobIndex, shop->job_count);
    for (size_t i = 0; i < count; i++)
        schedule->operations[i].machine = NONE;
    return schedule;
}

void schedule_free(Schedule *schedule)
{
    if (!schedule)
        return;
    free(schedule->operations);
    free(schedule->placed);
    free(schedule->sequence);
    free(schedule);
}

Time schedule_job_start(const Schedule *schedule, JobIndex job)
{
    for (StageIndex k = 0; k < schedule->stage_count; k++) {
        if (schedule_at(schedule, job, k)->machine != NONE)
            return schedule_at(schedule, job, k)->start;
    }
    return 0;
}

Time schedule_job_end(const Schedule *schedule, JobIndex job)
{
    return schedule->stage_count ? schedule_at(schedule, job, schedule->stage_count - 1)->end : 0;
}

Time schedule_job_wait(const Schedule *schedule, JobIndex job)
{
    Time wait = schedule_job_end(schedule, job);
    for (StageIndex k = 0; k < schedule->stage_count; k++)
        wait -= schedule_at(schedule, job, k)->end - schedule_at(schedule, job, k)->start;
    return wait;
}

static int by_machine_then_start(const void *left, const void *right)
{
    const Operation *a = *(const Operation *const *)left;
    const Operation *b = *(const Operation *const *)right;
    if (a->machine != b->machine)
        return a->machine - b->machine;
    return (a->start > b->start) - (a->start < b->start);
}

int schedule_work_list(const Schedule *schedule, StageIndex stage, JobIndex *jobs)
{
    const Operation **work = NEW(const Operation *, schedule->job_count);
    int count = 0;
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        if (schedule_at(schedule, j, stage)->machine != NONE)
            work[count++] = schedule_at(schedule, j, stage);
    }
    qsort(work, (size_t)count, sizeof *work, by_machine_then_start);
    for (int i = 0; i < count; i++)
        jobs[i] = (JobIndex)((work[i] - schedule->operations) / schedule->stage_count);
    free(work);
    return count;
}

/* Whether `next` starts the moment that `operation` ends and has to wait for it. */
static bool holds_up(const Schedule *schedule, const Operation *operation, const Operation *next)
{
    if (operation->machine == NONE || operation->end != next->start)
        return false;
    const ptrdiff_t stages = schedule->stage_count;
    const ptrdiff_t a = operation - schedule->operations;
    const ptrdiff_t b = next - schedule->operations;
    return a / stages == b / stages || operation->machine == next->machine;
}

/* The operation that `next` waits for: on its job's route, else on its machine, else NULL. */
static const Operation *waited_for(const Schedule *schedule, const Operation *next)
{
    const JobIndex job = (JobIndex)((next - schedule->operations) / schedule->stage_count);
    const StageIndex stage = (StageIndex)((next - schedule->operations) % schedule->stage_count);
    for (StageIndex k = 0; k < stage; k++) {
        if (holds_up(schedule, schedule_at(schedule, job, k), next))
            return schedule_at(schedule, job, k);
    }
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        if (holds_up(schedule, schedule_at(schedule, j, stage), next))
            return schedule_at(schedule, j, stage);
    }
    return NULL;
}

/* The operation that waits for `operation`, likewise. */
static const Operation *waiting_on(const Schedule *schedule, const Operation *operation)
{
    const ptrdiff_t index = operation - schedule->operations;
    const JobIndex job = (JobIndex)(index / schedule->stage_count);
    const StageIndex stage = (StageIndex)(index % schedule->stage_count);
    for (StageIndex k = stage + 1; k < schedule->stage_count; k++) {
        const Operation *next = schedule_at(schedule, job, k);
        if (next->machine != NONE && holds_up(schedule, operation, next))
            return next;
    }
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        if (holds_up(schedule, operation, schedule_at(schedule, j, stage)))
            return schedule_at(schedule, j, stage);
    }
    return NULL;
}

/* Follows one chain from an end of the schedule; true if it reaches the other end. */
static bool mark_chain(const Schedule *schedule, bool from_the_end, bool *critical)
{
    const size_t count = (size_t)schedule->job_count * (size_t)schedule->stage_count;
    const Operation *link = NULL;
    for (size_t i = 0; i < count; i++) {
        const Operation *operation = &schedule->operations[i];
        critical[i] = false;
        if (!link && operation->machine != NONE &&
            (from_the_end ? operation->end == schedule->makespan : operation->start == 0))
            link = operation;
    }
    Time covered = 0;
    for (; link; link = from_the_end ? waited_for(schedule, link) : waiting_on(schedule, link)) {
        critical[link - schedule->operations] = true;
        covered += link->end - link->start;
    }
    return covered == schedule->makespan;
}

bool *schedule_critical_path(const Schedule *schedule)
{
    /* Work decoded forward is pushed left and work decoded backward is pushed right, so a chain
     * from one end or the other is unbroken. */
    bool *critical = NEW(bool, (size_t)schedule->job_count *(size_t)schedule->stage_count);
    if (!mark_chain(schedule, true, critical))
        mark_chain(schedule, false, critical);
    return critical;
}

double gap_percent(Time makespan, Time bound)
{
    return bound > 0 ? 100.0 * (double)(makespan - bound) / (double)bound : 0;
}
