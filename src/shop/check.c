#include "shop/check.h"

typedef struct {
    Operation operation;
    JobIndex job;
} Booking;

static bool refuse(const Shop *shop, JobIndex job, StageIndex stage, const char *fault,
                   Problem *problem)
{
    return problem_set(problem, "the schedule is not feasible: %s at %s %s", shop->jobs[job].name,
                       shop->stages[stage].name, fault);
}

static bool check_route(const Shop *shop, const Schedule *schedule, JobIndex job, Time *latest,
                        Problem *problem)
{
    Time arrival = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Operation *operation = schedule_at(schedule, job, k);
        const Time needed = schedule->placed[job] ? shop_time(shop, job, k) : 0;
        if (operation->end - operation->start != needed)
            return refuse(shop, job, k, "does not take its time", problem);
        if (needed == 0 && (operation->machine != NONE || operation->start != arrival))
            return refuse(shop, job, k, "should pass straight through", problem);
        if (needed > 0 &&
            (operation->machine < 0 || operation->machine >= shop->stages[k].machine_count))
            return refuse(shop, job, k, "is on no machine of that stage", problem);
        if (operation->start < arrival)
            return refuse(shop, job, k, "starts before it arrives", problem);
        arrival = operation->end;
    }
    *latest = MAX(*latest, arrival);
    return true;
}

static int by_end(const void *left, const void *right)
{
    const Time a = ((const Booking *)left)->operation.end;
    const Time b = ((const Booking *)right)->operation.end;
    return (a > b) - (a < b);
}

static bool check_machines(const Shop *shop, const Schedule *schedule, StageIndex stage,
                           Problem *problem)
{
    Booking *bookings = NEW(Booking, shop->job_count);
    Time *busy_until = NEW(Time, shop->stages[stage].machine_count);
    for (JobIndex j = 0; j < shop->job_count; j++)
        bookings[j] = (Booking){*schedule_at(schedule, j, stage), j};
    qsort(bookings, (size_t)shop->job_count, sizeof *bookings, by_end);
    bool ok = true;
    for (int i = 0; ok && i < shop->job_count; i++) {
        const Operation *operation = &bookings[i].operation;
        if (operation->machine == NONE)
            continue;
        if (operation->start < busy_until[operation->machine])
            ok = refuse(shop, bookings[i].job, stage, "overlaps another job", problem);
        busy_until[operation->machine] = operation->end;
    }
    free(bookings);
    free(busy_until);
    return ok;
}

static bool check_sequence(const Schedule *schedule, Problem *problem)
{
    bool *listed = NEW(bool, schedule->job_count);
    bool ok = schedule->length >= 0 && schedule->length <= schedule->job_count;
    for (Position p = 0; ok && p < schedule->length; p++) {
        const JobIndex job = schedule->sequence[p];
        ok = job >= 0 && job < schedule->job_count && !listed[job];
        if (ok)
            listed[job] = true;
    }
    for (JobIndex j = 0; ok && j < schedule->job_count; j++)
        ok = listed[j] == schedule->placed[j];
    free(listed);
    return ok || problem_set(problem, "the schedule's sequence does not list each job once");
}

bool schedule_check_partial(const Shop *shop, const Schedule *schedule, Problem *problem)
{
    if (schedule->job_count != shop->job_count || schedule->stage_count != shop->stage_count)
        return problem_set(problem, "the schedule was made for another shop");
    bool ok = check_sequence(schedule, problem);
    Time latest = 0;
    for (JobIndex j = 0; ok && j < shop->job_count; j++)
        ok = check_route(shop, schedule, j, &latest, problem);
    for (StageIndex k = 0; ok && k < shop->stage_count; k++)
        ok = check_machines(shop, schedule, k, problem);
    if (ok && latest != schedule->makespan)
        return problem_set(problem, "the schedule ends at %s, not at its makespan of %s",
                           time_text(latest).text, time_text(schedule->makespan).text);
    return ok;
}

bool schedule_check(const Shop *shop, const Schedule *schedule, Problem *problem)
{
    if (schedule->length != shop->job_count)
        return problem_set(problem, "the schedule holds %d of the %d jobs", schedule->length,
                           shop->job_count);
    return schedule_check_partial(shop, schedule, problem);
}
