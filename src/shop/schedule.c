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

StageIndex schedule_stage_before(const Schedule *schedule, JobIndex job, StageIndex stage)
{
    while (--stage >= 0 && schedule_at(schedule, job, stage)->machine == NONE)
        continue;
    return stage;
}

JobIndex schedule_job_before(const Schedule *schedule, JobIndex job, StageIndex stage)
{
    const Operation *own = schedule_at(schedule, job, stage);
    JobIndex before = NONE;
    Time latest = NO_TIME;
    for (JobIndex j = 0; own->machine != NONE && j < schedule->job_count; j++) {
        const Operation *other = schedule_at(schedule, j, stage);
        if (other->machine == own->machine && other->start < own->start && other->start > latest) {
            latest = other->start;
            before = j;
        }
    }
    return before;
}

Time schedule_job_late(const Shop *shop, const Schedule *schedule, JobIndex job)
{
    const Time due = shop->jobs[job].due;
    const Time end = schedule_job_end(schedule, job);
    return due != NO_TIME && schedule->placed[job] && end > MAX(due, 0) ? end - due : 0;
}

Lateness schedule_lateness(const Shop *shop, const Schedule *schedule)
{
    Lateness lateness = {0, 0};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Time late = schedule_job_late(shop, schedule, j);
        if (late > 0)
            lateness = (Lateness){lateness.jobs + 1, tardiness_with(lateness.total, late, 1)};
    }
    return lateness;
}

static int by_machine_then_start(const void *left, const void *right)
{
    const Operation *a = *(const Operation *const *)left;
    const Operation *b = *(const Operation *const *)right;
    if (a->machine != b->machine)
        return a->machine - b->machine;
    return COMPARE(a->start, b->start);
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

static bool *no_flags(const Schedule *schedule)
{
    return memory_zeroed((size_t)schedule->job_count * (size_t)schedule->stage_count, sizeof(bool));
}

bool *schedule_chain_to(const Schedule *schedule, JobIndex job)
{
    bool *chain = no_flags(schedule);
    StageIndex stage = schedule_stage_before(schedule, job, schedule->stage_count);
    while (job != NONE && stage != NONE) {
        const Operation *link = schedule_at(schedule, job, stage);
        chain[link - schedule->operations] = true;
        if (link->awaited == AWAITED_JOB)
            stage = schedule_stage_before(schedule, job, stage);
        else
            job =
                link->awaited == AWAITED_MACHINE ? schedule_job_before(schedule, job, stage) : NONE;
    }
    return chain;
}

/* The operation that starts the moment that `operation` ends: on its job's route, else on its
 * machine, else NULL. */
static const Operation *waiting_on(const Schedule *schedule, const Operation *operation)
{
    const ptrdiff_t index = operation - schedule->operations;
    const JobIndex job = (JobIndex)(index / schedule->stage_count);
    const StageIndex stage = (StageIndex)(index % schedule->stage_count);
    for (StageIndex k = stage + 1; k < schedule->stage_count; k++) {
        const Operation *next = schedule_at(schedule, job, k);
        if (next->machine != NONE && next->start == operation->end)
            return next;
    }
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        const Operation *next = schedule_at(schedule, j, stage);
        if (next->machine == operation->machine && next->start == operation->end)
            return next;
    }
    return NULL;
}

bool *schedule_critical_path(const Schedule *schedule)
{
    const Operation *first = NULL;
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        for (StageIndex k = 0; schedule->placed[j] && k < schedule->stage_count; k++) {
            const Operation *operation = schedule_at(schedule, j, k);
            if (operation->machine == NONE)
                continue;
            if (operation->end == schedule->makespan &&
                (operation->awaited != AWAITED_NOTHING || operation->fixed))
                return schedule_chain_to(schedule, j);
            if (!first && operation->start == 0)
                first = operation;
        }
    }
    /* Work decoded backward is pushed right, so its chain is followed from the beginning. */
    bool *chain = no_flags(schedule);
    for (const Operation *link = first; link; link = waiting_on(schedule, link))
        chain[link - schedule->operations] = true;
    return chain;
}

double gap_percent(Time makespan, Time bound)
{
    return bound > 0 ? 100.0 * (double)(makespan - bound) / (double)bound : 0;
}
