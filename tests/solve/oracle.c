#include "support/support.h"

#include "shop/check.h"
#include "solve/decode.h"
#include "solve/oracle.h"

#include <string.h>

enum { MOST_IN_SEQUENCE = 400, MOST_IN_OPTIMUM = 10, MOST_STAGES = 8 };

static Time *earliest_of(Time *times, int count)
{
    Time *earliest = times;
    for (int i = 1; i < count; i++)
        earliest = times[i] < *earliest ? &times[i] : earliest;
    return earliest;
}

Time oracle_makespan(const Shop *shop, const JobIndex *sequence, int length)
{
    Time ready[MOST_IN_SEQUENCE] = {0};
    Time makespan = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        Time free_at[MAX_MACHINES] = {0};
        Time waiting_since[MOST_IN_SEQUENCE] = {0};
        for (Position p = 0; p < length; p++)
            waiting_since[p] = shop_time(shop, sequence[p], k) > 0 ? ready[p] : INT64_MAX;
        for (Time *next; *(next = earliest_of(waiting_since, length)) != INT64_MAX;) {
            Time *machine = earliest_of(free_at, shop->stages[k].machine_count);
            const Position p = (Position)(next - waiting_since);
            ready[p] = *machine = MAX(*machine, ready[p]) + shop_time(shop, sequence[p], k);
            makespan = MAX(makespan, ready[p]);
            *next = INT64_MAX;
        }
    }
    return makespan;
}

typedef struct {
    StageIndex stage;
    unsigned waiting; /* a bit for each job that the stage has yet to serve */
    Time ready[MOST_IN_OPTIMUM], free_at[MOST_IN_OPTIMUM];
    Time last_start;
    JobIndex last_job;
} Partial;

typedef struct {
    const Shop *shop;
    Time starts[MOST_STAGES * MOST_IN_OPTIMUM];
    Time *best_starts;
    Time shortest;
} Enumeration;

static int machines_at(const Shop *shop, StageIndex stage)
{
    return MIN(shop->stages[stage].machine_count, MOST_IN_OPTIMUM);
}

static Time time_left(const Shop *shop, const Partial *partial, JobIndex job, StageIndex stage)
{
    return stage > partial->stage || partial->waiting >> job & 1 ? shop_time(shop, job, stage) : 0;
}

/* No job ends before its own work is done. Some machine of each stage does its share of the rest,
 * after the first job comes and before the last has left the shop. */
static Time least_makespan(const Shop *shop, Partial partial)
{
    Time *heads = partial.ready;
    Time least = 0;
    for (StageIndex k = partial.stage; k < shop->stage_count; k++) {
        const int machines = machines_at(shop, k);
        const Time opens = k == partial.stage
                               ? MAX(*earliest_of(partial.free_at, machines), partial.last_start)
                               : 0;
        Time load = 0;
        Time first = NEVER;
        Time last = NEVER;
        for (JobIndex j = 0; j < shop->job_count; j++) {
            const Time time = time_left(shop, &partial, j, k);
            Time tail = 0;
            if (time == 0)
                continue;
            for (StageIndex later = k + 1; later < shop->stage_count; later++)
                tail += shop_time(shop, j, later);
            heads[j] = MAX(heads[j], opens);
            first = MIN(first, heads[j]);
            last = MIN(last, tail);
            heads[j] += time;
            load += time;
        }
        if (load > 0)
            least = MAX(least, first + load / machines + last);
    }
    for (JobIndex j = 0; j < shop->job_count; j++)
        least = MAX(least, heads[j]);
    return least;
}

static Partial at_stage(const Shop *shop, Partial partial, StageIndex stage)
{
    partial.stage = stage;
    partial.last_start = 0;
    partial.last_job = NONE;
    memset(partial.free_at, 0, sizeof partial.free_at);
    for (JobIndex j = 0; stage < shop->stage_count && j < shop->job_count; j++)
        partial.waiting |= (unsigned)(shop_time(shop, j, stage) > 0) << j;
    return partial;
}

/* Some shortest schedule leaves no gap that a waiting job would fit, and comes out of listing each
 * stage's jobs by start and then by number. So only such lists are tried. */
static void enumerate_from(Enumeration *all, Partial partial)
{
    const Shop *shop = all->shop;
    const StageIndex k = partial.stage;
    const Time least = least_makespan(shop, partial);
    if (least >= all->shortest)
        return;
    if (k == shop->stage_count) {
        all->shortest = least;
        memcpy(all->best_starts, all->starts, (size_t)(k * shop->job_count) * sizeof(Time));
        return;
    }
    if (!partial.waiting) {
        enumerate_from(all, at_stage(shop, partial, k + 1));
        return;
    }
    const ptrdiff_t machine = earliest_of(partial.free_at, machines_at(shop, k)) - partial.free_at;
    Time soonest_end = NEVER;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (partial.waiting >> j & 1)
            soonest_end = MIN(soonest_end, MAX(partial.free_at[machine], partial.ready[j]) +
                                               shop_time(shop, j, k));
    }
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Time start = MAX(partial.free_at[machine], partial.ready[j]);
        if (!(partial.waiting >> j & 1) || start >= soonest_end ||
            start < partial.last_start + (j < partial.last_job))
            continue;
        Partial next = partial;
        next.ready[j] = next.free_at[machine] = start + shop_time(shop, j, k);
        next.waiting &= ~(1U << j);
        next.last_start = all->starts[k * shop->job_count + j] = start;
        next.last_job = j;
        enumerate_from(all, next);
    }
}

Time oracle_schedule(const Shop *shop, Time *starts)
{
    assert_true(shop->job_count <= MOST_IN_OPTIMUM && shop->stage_count <= MOST_STAGES);
    Enumeration all = {.shop = shop, .shortest = NEVER};
    all.best_starts = starts;
    enumerate_from(&all, at_stage(shop, (Partial){0}, 0));
    return all.shortest;
}

Time oracle_optimum(const Shop *shop)
{
    Time starts[MOST_STAGES * MOST_IN_OPTIMUM];
    return oracle_schedule(shop, starts);
}

void assert_sound(const Shop *shop, const Run *run)
{
    Problem problem = {.line = 0};
    assert_true(plan_fits(run->plan, shop));
    Schedule *schedule = decode(shop, run->plan);
    schedule_check(shop, schedule, &problem);
    assert_string_equal(problem.cause, "");
    assert_true(score_equal(schedule_score(shop, schedule), run->score));
    assert_true(run->bound.makespan <= run->score.makespan &&
                run->bound.tardiness <= run->score.tardiness);
    Plan *replayed = run_plan_after(run, run->step_count - 1);
    assert_true(plan_equal(replayed, run->plan));
    plan_free(replayed);
    schedule_free(schedule);
}

void assert_same_run(const Run *a, const Run *b)
{
    assert_int_equal(a->step_count, b->step_count);
    for (StepIndex s = 0; s < a->step_count; s++) {
        assert_int_equal(a->steps[s].job, b->steps[s].job);
        assert_int_equal(a->steps[s].position, b->steps[s].position);
        assert_true(score_equal(a->steps[s].score, b->steps[s].score));
        assert_true(plan_equal(a->steps[s].plan, b->steps[s].plan));
    }
    assert_true(plan_equal(a->plan, b->plan));
}

Heuristic named(const char *name)
{
    Heuristic heuristic;
    Problem problem = {.line = 0};
    heuristic_parse(name, &heuristic, &problem);
    assert_string_equal(problem.cause, "");
    return heuristic;
}
