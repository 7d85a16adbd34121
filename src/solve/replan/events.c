#include "solve/replan/events.h"

#include "shop/calendar.h"
#include "shop/fixed.h"
#include "shop/moment.h"
#include "shop/uses.h"
#include "shop/validate.h"
#include "solve/adapt.h"
#include "solve/decode.h"
#include "solve/replan/fixing.h"

#include <assert.h>

/* How things stand before the event. */
typedef struct {
    Shop *shop; /* without its left-out jobs */
    Schedule *schedule;
    bool *wanted;   /* for fix_operations() */
    JobIndex *jobs; /* scratch */
} Standing;

void replanned_free(const Replanned *replanned)
{
    shop_free(replanned->shop);
    plan_free(replanned->plan);
}

static Standing begin(const Shop *whole, const Plan *plan, Replanned *result)
{
    Shop *shop = shop_scheduled(whole);
    assert(plan_fits(plan, shop));
    *result = (Replanned){.shop = shop_clone(whole)};
    return (Standing){shop, decode(shop, plan), NEW(bool, shop->job_count * shop->stage_count),
                      NEW(JobIndex, shop->job_count)};
}

static bool finish(const Standing *standing, bool ok, Replanned *result, Problem *problem)
{
    shop_free(standing->shop);
    schedule_free(standing->schedule);
    free(standing->wanted);
    free(standing->jobs);
    if (ok && shop_validate(result->shop, NULL, problem))
        return true;
    replanned_free(result);
    *result = (Replanned){0};
    return false;
}

static MomentText when(const Shop *shop, Time moment)
{
    return moment_text(shop, moment, MOMENT_DATED, DAY_BEGINNING);
}

/* In a classic shop's schedule, the operations that could start sooner. */
static void want_those_held_back(const Standing *standing, Time now)
{
    const Schedule *schedule = standing->schedule;
    for (StageIndex k = 0; k < schedule->stage_count; k++) {
        const int count = schedule_work_list(schedule, k, standing->jobs);
        const Operation *ahead = NULL;
        for (int i = 0; i < count; i++) {
            const JobIndex job = standing->jobs[i];
            const Operation *operation = schedule_at(schedule, job, k);
            const Time ready = k > 0 ? schedule_at(schedule, job, k - 1)->end : 0;
            const Time free_at = ahead && ahead->machine == operation->machine ? ahead->end : 0;
            if (operation->start > MAX(now, MAX(ready, free_at)))
                standing->wanted[job * schedule->stage_count + k] = true;
            ahead = operation;
        }
    }
}

bool replan_move_now(const Shop *shop, const Plan *plan, Time now, Replanned *result,
                     Problem *problem)
{
    const Standing standing = begin(shop, plan, result);
    const Schedule *schedule = standing.schedule;
    if (now < shop->now) {
        problem_set(problem, "%s is before now, which is %s", when(shop, now).text,
                    when(shop, shop->now).text);
        problem_advise(problem, "Now only moves forward.");
        return finish(&standing, false, result, problem);
    }
    result->shop->now = now;
    for (int at = 0; at < schedule->job_count * schedule->stage_count; at++)
        standing.wanted[at] =
            schedule->operations[at].machine != NONE && schedule->operations[at].setup_start < now;
    if (now > 0 && plan->kind == PLAN_BACKWARD && shop_follows_paper(standing.shop))
        want_those_held_back(&standing, now);
    result->fixed = fix_operations(result->shop, standing.shop, schedule, standing.wanted);
    result->plan = now > 0 ? plan_of_schedule(schedule) : plan_clone(plan);
    return finish(&standing, true, result, problem);
}

/* A machine with any fixed operation goes by the last one's family, not by `set-for`. Keeps the
 * jobs that this stage needs for that, and returns whether there were any. */
static bool keep_for_setups(const Standing *standing, StageIndex k, bool *goes)
{
    const Shop *shop = standing->shop;
    const JobIndex *jobs = standing->jobs;
    const int count = shop_fixed_at(shop, k, standing->jobs);
    bool kept = false;
    JobIndex staying = NONE;
    for (int i = 0; i < count; i++) {
        const MachineIndex machine = schedule_at(standing->schedule, jobs[i], k)->machine;
        staying = goes[jobs[i]] ? staying : jobs[i];
        if (i + 1 < count && schedule_at(standing->schedule, jobs[i + 1], k)->machine == machine)
            continue;
        if (staying != NONE && shop_setups(shop, k, machine) &&
            !names_equal(shop_family(shop, staying, k), shop_family(shop, jobs[i], k))) {
            goes[jobs[i]] = false;
            kept = true;
        }
        staying = NONE;
    }
    return kept;
}

static bool *jobs_to_clear(const Standing *standing)
{
    const Shop *shop = standing->shop;
    bool *goes = NEW(bool, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++)
        goes[j] =
            shop_job_visits(shop, j) > 0 && schedule_job_end(standing->schedule, j) <= shop->now;
    for (bool kept = true; kept;) {
        kept = false;
        for (StageIndex k = 0; k < shop->stage_count; k++)
            kept = keep_for_setups(standing, k, goes) || kept;
    }
    return goes;
}

/* Leaves behind what the jobs that go have meant for the stage: families, and delays. */
static void hand_over(const Standing *standing, StageIndex k, const bool *goes, Stage *stage)
{
    const Shop *shop = standing->shop;
    const int count = shop_fixed_at(shop, k, standing->jobs);
    MachineIndex cleared_on = NONE;
    for (int i = 0; i < count; i++) {
        const JobIndex job = standing->jobs[i];
        const Operation *operation = schedule_at(standing->schedule, job, k);
        if (goes[job])
            cleared_on = operation->machine;
        else if (operation->machine == cleared_on &&
                 operation->start != shop_visit(shop, job, k)->fixed.start)
            standing->wanted[job * shop->stage_count + k] = true;
        if (goes[job] && shop_setups(shop, k, operation->machine)) {
            stage_name_machines(stage);
            string_replace(&stage->machines[operation->machine].set_for, shop_family(shop, job, k));
        }
    }
}

bool replan_clear_finished(const Shop *shop, const Plan *plan, Replanned *result, Problem *problem)
{
    const Standing standing = begin(shop, plan, result);
    bool *goes = jobs_to_clear(&standing);
    for (StageIndex k = 0; k < shop->stage_count; k++)
        hand_over(&standing, k, goes, &result->shop->stages[k]);
    fix_operations(result->shop, standing.shop, standing.schedule, standing.wanted);
    for (JobIndex j = standing.shop->job_count - 1; j >= 0; j--) {
        if (goes[j])
            shop_remove_job(result->shop, shop_job_number(standing.shop, j) - 1);
        result->cleared += goes[j];
    }
    /* A backward sequence would give other orders without those jobs. */
    Plan *held = plan->kind == PLAN_BACKWARD && result->cleared > 0
                     ? plan_of_schedule(standing.schedule)
                     : NULL;
    Shop *rest = shop_scheduled(result->shop);
    result->plan = plan_carry_over(held ? held : plan, standing.shop, rest);
    shop_free(rest);
    plan_free(held);
    free(goes);
    return finish(&standing, true, result, problem);
}

/* When work that fills the open time of `period` is done, once the machine has the other calendar.
 */
static Time done_instead(Period period, const Calendar *before, const Calendar *after)
{
    const Time end =
        calendar_after(after, period.from, calendar_open_time(before, period.from, period.to));
    return MAX(period.to, end);
}

/* Two kinds of fixed work do not stop for closed time by themselves: a record that reaches past
 * `now`, and a setup, of which only its operation's start tells. */
static void interrupt_machine(const Standing *standing, StageIndex k, MachineIndex m, Shop *whole)
{
    const Shop *shop = standing->shop;
    const int count = shop_fixed_at(shop, k, standing->jobs);
    Calendar *before = calendar_new(shop, k, m);
    Calendar *after = calendar_new(whole, k, m);
    const char *family = shop->stages[k].machines[m].set_for;
    Time free_at = shop->now;
    Time put_off_until = 0; /* the written starts must stay in order */
    for (int i = 0; i < count; i++) {
        const JobIndex job = standing->jobs[i];
        const Operation *was = schedule_at(standing->schedule, job, k);
        if (was->machine != m)
            continue;
        Fixed *fixed = fixed_in_whole(whole, shop, job, k);
        if (fixed->end != NO_TIME && fixed->end > shop->now) {
            fixed->end =
                done_instead((Period){MAX(was->start, shop->now), was->end}, before, after);
        } else if (fixed->end == NO_TIME && was->start >= free_at) {
            const Time setup =
                setups_time(shop_setups(shop, k, m), family, shop_family(shop, job, k));
            const Time begins = calendar_before(before, was->start, setup);
            const Time set_up =
                done_instead((Period){MAX(begins, free_at), was->start}, before, after);
            if (set_up > was->start || put_off_until > fixed->start) {
                fixed->start = MAX(set_up, put_off_until);
                put_off_until = fixed->start + shop_time_on(shop, job, k, m);
            }
        }
        family = shop_family(shop, job, k);
        free_at = MAX(free_at, was->end);
    }
    calendar_free(before);
    calendar_free(after);
}

bool replan_take_down(const Shop *shop, const Plan *plan, StageIndex stage, MachineIndex machine,
                      Period period, const char *note, Replanned *result, Problem *problem)
{
    const Standing standing = begin(shop, plan, result);
    Stage *record = &result->shop->stages[stage];
    assert(machine >= NONE && machine < record->machine_count);
    const bool all =
        machine == NONE || (record->machine_count == 1 && !stage_names_machines(record));
    Downtimes *down = all ? &record->down : &record->machines[machine].down;
    if (period.to <= period.from) {
        problem_set(problem, "the downtime would end at %s, which is not after it begins, at %s",
                    when(shop, period.to).text, when(shop, period.from).text);
        return finish(&standing, false, result, problem);
    }
    if (down->count == MAX_DOWNTIMES) {
        problem_set(problem, "a list of downtime holds at most %d periods", MAX_DOWNTIMES);
        problem_advise(problem, "Take out some that are past.");
        return finish(&standing, false, result, problem);
    }
    if (!all)
        stage_name_machines(record);
    downtimes_add(down, period.from, period.to, note);
    for (MachineIndex m = 0; m < record->machine_count; m++) {
        if (all || m == machine)
            interrupt_machine(&standing, stage, m, result->shop);
    }
    loosen_overtaken_records(result->shop, standing.schedule);
    result->plan = plan_clone(plan);
    return finish(&standing, true, result, problem);
}

bool replan_record_end(const Shop *shop, const Plan *plan, JobIndex job, StageIndex stage, Time end,
                       Replanned *result, Problem *problem)
{
    const Standing standing = begin(shop, plan, result);
    const Operation *operation = schedule_at(standing.schedule, job, stage);
    const char *name = standing.shop->jobs[job].name;
    if (operation->machine == NONE) {
        problem_set(problem, "job \"%.60s\" skips \"%.60s\"", name, shop->stages[stage].name);
        return finish(&standing, false, result, problem);
    }
    if (end <= operation->start) {
        problem_set(problem, "job \"%.60s\" starts at \"%.60s\" at %s, so it cannot end at %s",
                    name, shop->stages[stage].name, when(shop, operation->start).text,
                    when(shop, end).text);
        return finish(&standing, false, result, problem);
    }
    standing.wanted[job * shop->stage_count + stage] = true;
    result->fixed = fix_operations(result->shop, standing.shop, standing.schedule, standing.wanted);
    fixed_in_whole(result->shop, standing.shop, job, stage)->end = end;
    loosen_overtaken_records(result->shop, standing.schedule);
    result->plan = plan_of_schedule(standing.schedule);
    return finish(&standing, true, result, problem);
}
