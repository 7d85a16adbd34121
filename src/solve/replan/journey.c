#include "solve/replan/journey.h"

#include "shop/calendar.h"

#include <assert.h>

/* Shares out the open time from `from` on among the jobs ahead. Returns when the last has left. */
static Time queue_behind(Journey *journey, Leg *leg, const Schedule *schedule, JobIndex job,
                         const Calendar *calendar, Time from)
{
    JobIndex *jobs = NEW(JobIndex, schedule->job_count);
    const int count = schedule_work_list(schedule, leg->stage, jobs);
    for (int i = 0; i < count && jobs[i] != job; i++) {
        const Operation *ahead = schedule_at(schedule, jobs[i], leg->stage);
        if (ahead->machine != leg->machine || ahead->end <= from)
            continue;
        const Time time = calendar_open_time(calendar, from, ahead->end);
        from = ahead->end;
        if (time == 0)
            continue;
        RESERVE(journey->holdups, journey->holdup_capacity, journey->holdup_count + 1);
        journey->holdups[journey->holdup_count++] =
            (Holdup){leg->stage, leg->machine, jobs[i], time};
        leg->spent[SPENT_QUEUEING] += time;
    }
    free(jobs);
    return from;
}

/* `before` runs from the end of the last operation to when the job may go on. */
static Leg leg_to(Journey *journey, const Shop *shop, const Schedule *schedule, JobIndex job,
                  StageIndex stage, Period before)
{
    const Operation *operation = schedule_at(schedule, job, stage);
    Calendar *calendar = calendar_new(shop, stage, operation->machine);
    const Time arrives = MIN(before.to, operation->start);
    const Time length = operation->end - operation->start;
    Leg leg = {.stage = stage, .machine = operation->machine};
    const Time turn = queue_behind(journey, &leg, schedule, job, calendar, arrives);
    const Time setting_up = MAX(turn, operation->setup_start);
    /* A record may have been worked outside the machine's hours. */
    const Time open = calendar_open_time(calendar, operation->start, operation->end);
    const Time usual = shop_time_on(shop, job, stage, operation->machine);
    leg.spent[SPENT_WORKING] = MAX(open, MIN(usual, length));
    leg.spent[SPENT_BETWEEN_STAGES] = arrives - before.from;
    leg.spent[SPENT_HELD] = calendar_open_time(calendar, turn, setting_up);
    leg.spent[SPENT_IN_SETUP] = calendar_open_time(calendar, setting_up, operation->start);
    leg.spent[SPENT_CLOSED] = operation->end - arrives - leg.spent[SPENT_WORKING] -
                              calendar_open_time(calendar, arrives, operation->start);
    calendar_free(calendar);
    return leg;
}

static int by_time_then_place(const void *left, const void *right)
{
    const Holdup *a = left;
    const Holdup *b = right;
    if (a->time != b->time)
        return a->time > b->time ? -1 : 1;
    return a->stage != b->stage ? a->stage - b->stage : a->job - b->job;
}

Journey journey_of(const Shop *shop, const Schedule *schedule, JobIndex job)
{
    assert(schedule->placed[job]);
    const Time from = CLAMP(shop->jobs[job].release, 0, schedule_job_start(schedule, job));
    Journey journey = {.period = {from, schedule_job_end(schedule, job)},
                       .late = schedule_job_late(shop, schedule, job),
                       .legs = NEW(Leg, shop->stage_count),
                       .chain = schedule_chain_to(schedule, job)};
    Period before = {from, from};
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Operation *operation = schedule_at(schedule, job, k);
        if (operation->machine == NONE)
            continue;
        const Leg leg = leg_to(&journey, shop, schedule, job, k, before);
        journey.legs[journey.leg_count++] = leg;
        for (int kind = 0; kind < SPENT_KINDS; kind++)
            journey.spent[kind] += leg.spent[kind];
        before = (Period){operation->end, operation->end + shop->stages[k].then_wait};
    }
    if (journey.holdup_count > 0)
        qsort(journey.holdups, (size_t)journey.holdup_count, sizeof(Holdup), by_time_then_place);
    return journey;
}

void journey_free(const Journey *journey)
{
    free(journey->legs);
    free(journey->holdups);
    free(journey->chain);
}
