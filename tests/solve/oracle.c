#include "support/support.h"

#include "shop/check.h"
#include "solve/decode.h"
#include "solve/oracle.h"

enum { MOST_IN_SEQUENCE = 400, MOST_IN_OPTIMUM = 6 };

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
    unsigned served; /* a bit for each job */
    Time ready[MOST_IN_OPTIMUM], free_at[MOST_IN_OPTIMUM];
    Time makespan;
} Partial;

static Time shortest_from(const Shop *shop, Partial partial, Time shortest)
{
    if (partial.stage == shop->stage_count || partial.makespan >= shortest)
        return MIN(partial.makespan, shortest);
    const int machines = MIN(shop->stages[partial.stage].machine_count, MOST_IN_OPTIMUM);
    bool stage_done = true;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (partial.served >> j & 1 || shop_time(shop, j, partial.stage) == 0)
            continue;
        Partial next = partial;
        Time *machine = earliest_of(next.free_at, machines);
        next.ready[j] = *machine = MAX(*machine, next.ready[j]) + shop_time(shop, j, next.stage);
        next.makespan = MAX(next.makespan, *machine);
        next.served |= 1U << j;
        shortest = shortest_from(shop, next, shortest);
        stage_done = false;
    }
    if (!stage_done)
        return shortest;
    partial.stage++;
    partial.served = 0;
    for (MachineIndex m = 0; m < machines; m++)
        partial.free_at[m] = 0;
    return shortest_from(shop, partial, shortest);
}

Time oracle_optimum(const Shop *shop)
{
    assert_true(shop->job_count <= MOST_IN_OPTIMUM);
    return shortest_from(shop, (Partial){0}, INT64_MAX);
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
