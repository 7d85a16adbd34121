#include "support/support.h"

#include "shop/calendar.h"
#include "solve/adapt.h"
#include "solve/decode.h"
#include "solve/replan/events.h"
#include "solve/replan/impact.h"
#include "support/plants.h"

/* A shop with its plan, and what they come to. */
typedef struct {
    Replanned given;
    Shop *shop;
    Schedule *schedule;
} Day;

static Day day_of(Replanned given)
{
    Day day = {given, shop_scheduled(given.shop), NULL};
    Problem problem;
    assert_true(plan_fits(given.plan, day.shop));
    day.schedule = decode_checked(day.shop, given.plan, &problem);
    if (!day.schedule)
        fail_msg("%s", problem.cause);
    return day;
}

static void day_free(Day day)
{
    replanned_free(&day.given);
    shop_free(day.shop);
    schedule_free(day.schedule);
}

static Day random_day(Random *random)
{
    Shop *whole =
        random_below(random, 4) ? random_plant(random, 9, 4, 3) : random_shop(random, 9, 4, 3);
    const JobIndex at = random_below(random, whole->job_count + 1);
    shop_insert_job(whole, at, "Left out")->left_out = true;
    shop_set_time(whole, at, 0, TIME_UNIT);
    Shop *shop = shop_scheduled(whole);
    Plan *plan = random_whole_plan(random, shop);
    shop_free(shop);
    return day_of((Replanned){.shop = whole, .plan = plan});
}

static Time some_moment(Random *random, const Day *day)
{
    const Schedule *schedule = day->schedule;
    const Operation *operation =
        &schedule->operations[random_below(random, schedule->job_count * schedule->stage_count)];
    const Time moment = (random_below(random, 2) ? operation->start : operation->end) +
                        random_between(random, -1, 1) * TIME_UNIT;
    return MAX(moment, day->shop->now);
}

static Day moved_to(const Day *day, Time now)
{
    Replanned result;
    Problem problem;
    if (!replan_move_now(day->given.shop, day->given.plan, now, &result, &problem))
        fail_msg("%s", problem.cause);
    return day_of(result);
}

static Day under_way(Random *random)
{
    const Day first = random_day(random);
    const Day day = moved_to(&first, some_moment(random, &first));
    day_free(first);
    return day;
}

TEST(moving_now_fixes_what_has_begun_and_moves_nothing)
{
    Random random = random_seeded(1, 0);
    int for_a_setup = 0;
    for (int round = 0; round < 2000; round++) {
        const Day day = round % 3 ? random_day(&random) : under_way(&random);
        const Time now = some_moment(&random, &day);
        const Day later = moved_to(&day, now);
        int added = 0;
        assert_int_equal(later.shop->now, now);
        assert_int_equal(later.shop->left_out_count, 1);
        assert_same_times(day.schedule, later.schedule);
        for (int at = 0; at < day.shop->job_count * day.shop->stage_count; at++) {
            const Operation *was = &day.schedule->operations[at];
            const Fixed fixed =
                shop_visit(later.shop, at / day.shop->stage_count, at % day.shop->stage_count)
                    ->fixed;
            if (was->machine == NONE)
                continue;
            assert_true(fixed.machine != NONE || was->setup_start >= now);
            assert_true(was->fixed || (fixed.end != NO_TIME) == (was->end <= now));
            if (!was->fixed && fixed.machine != NONE && was->setup_start >= now &&
                day.given.plan->kind != PLAN_BACKWARD)
                for_a_setup++;
            added += !was->fixed && fixed.machine != NONE;
        }
        assert_int_equal(later.given.fixed, added);
        day_free(later);
        day_free(day);
    }
    assert_in_range(for_a_setup, 1, 1000);
}

TEST(clearing_finished_orders_moves_nothing)
{
    Random random = random_seeded(2, 0);
    int cleared = 0;
    int kept = 0;
    for (int round = 0; round < 2000; round++) {
        const Day day = round % 3 ? under_way(&random) : random_day(&random);
        Replanned result;
        Problem problem;
        assert_true(replan_clear_finished(day.given.shop, day.given.plan, &result, &problem));
        const Day rest = day_of(result);
        const Impact impact = impact_between(day.shop, day.schedule, rest.shop, rest.schedule);
        assert_int_equal(impact.moved, 0);
        assert_int_equal(rest.shop->left_out_count, 1);
        assert_int_equal(rest.shop->job_count + result.cleared, day.shop->job_count);
        for (JobIndex j = 0; j < day.shop->job_count; j++) {
            const Time end = schedule_job_end(day.schedule, j);
            const bool stays = shop_job_with_id(rest.shop, day.shop->jobs[j].id) != NONE;
            assert_true(stays || end <= day.shop->now);
            kept += stays && end > 0 && end <= day.shop->now;
        }
        cleared += result.cleared;
        impact_free(&impact);
        day_free(rest);
        day_free(day);
    }
    assert_in_range(kept, 1, cleared / 10);
}

TEST(a_machine_that_is_down_does_no_planned_work)
{
    Random random = random_seeded(3, 0);
    int interrupted = 0;
    for (int round = 0; round < 1000; round++) {
        const Day day = under_way(&random);
        const StageIndex k = random_below(&random, day.shop->stage_count);
        const MachineIndex m = random_below(&random, day.shop->stages[k].machine_count);
        const Period period = {day.shop->now, day.shop->now + 60 * TIME_UNIT};
        Replanned result;
        Problem problem;
        if (replan_take_down(day.given.shop, day.given.plan, k, m, period, NULL, &result,
                             &problem)) {
            const Day down = day_of(result);
            Calendar *calendar = calendar_new(down.shop, k, m);
            assert_int_equal(calendar_open_time(calendar, period.from, period.to), 0);
            for (JobIndex j = 0; j < day.shop->job_count; j++) {
                const Operation *was = schedule_at(day.schedule, j, k);
                const Operation *is = schedule_at(down.schedule, j, k);
                if (was->machine == m && was->start < period.from && was->end > period.from &&
                    shop_visit(day.shop, j, k)->fixed.end == NO_TIME) {
                    assert_true(is->machine == m && is->start == was->start && is->end > period.to);
                    interrupted++;
                }
            }
            calendar_free(calendar);
            day_free(down);
        } else {
            assert_contains(problem.cause, "until"); /* it would overrun a record */
        }
        day_free(day);
    }
    assert_true(interrupted > 50);
}

TEST(an_operation_that_runs_long_keeps_its_start_and_pushes_the_rest)
{
    Random random = random_seeded(4, 0);
    int recorded = 0;
    for (int round = 0; round < 1000; round++) {
        const Day day = round % 2 ? under_way(&random) : random_day(&random);
        const JobIndex j = random_below(&random, day.shop->job_count);
        const StageIndex k = random_below(&random, day.shop->stage_count);
        const Operation *was = schedule_at(day.schedule, j, k);
        Replanned result;
        Problem problem;
        if (replan_record_end(day.given.shop, day.given.plan, j, k, was->end + 40 * TIME_UNIT,
                              &result, &problem)) {
            const Day after = day_of(result);
            assert_int_equal(schedule_at(after.schedule, j, k)->start, was->start);
            assert_int_equal(schedule_at(after.schedule, j, k)->end, was->end + 40 * TIME_UNIT);
            for (int at = 0; at < day.shop->job_count * day.shop->stage_count; at++)
                assert_int_equal(after.schedule->operations[at].machine,
                                 day.schedule->operations[at].machine);
            recorded++;
            day_free(after);
        } else {
            assert_contains(problem.cause, was->machine == NONE ? "skips" : "until");
        }
        day_free(day);
    }
    assert_true(recorded > 500);
}

TEST(a_setup_that_is_cut_off_is_finished_afterwards)
{
    Shop *shop = shop_of_table(2, 1, (const int[]){1}, (const int[]){4, 3});
    shop->stages[0].setups = setups_new();
    shop->stages[0].setups->change = 5 * TIME_UNIT;
    const Day planned = day_of((Replanned){.shop = shop, .plan = plan_new(PLAN_FORWARD, 2, 0)});
    const Day day = moved_to(&planned, 6 * TIME_UNIT);
    Replanned result;
    Problem problem;
    assert_true(replan_take_down(day.given.shop, day.given.plan, 0, 0,
                                 (Period){6 * TIME_UNIT, 16 * TIME_UNIT}, NULL, &result, &problem));
    const Day down = day_of(result);
    assert_time(schedule_job_start(day.schedule, 1), "9");
    assert_time(schedule_job_start(down.schedule, 1), "19");
    day_free(down);
    day_free(day);
    day_free(planned);
}

TEST(a_morning_of_mishaps_is_costed)
{
    Shop *shop = shop_of_table(2, 2, (const int[]){1, 1}, (const int[]){4, 2, 3, 5});
    shop->jobs[1].due = 13 * TIME_UNIT;
    const Day planned = day_of((Replanned){.shop = shop, .plan = plan_new(PLAN_FORWARD, 2, 0)});
    const Day day = moved_to(&planned, 8 * TIME_UNIT);
    Replanned result;
    Problem problem;
    assert_false(replan_move_now(day.given.shop, day.given.plan, TIME_UNIT, &result, &problem));
    assert_contains(problem.cause, "before now");
    assert_false(
        replan_record_end(day.given.shop, day.given.plan, 1, 0, TIME_UNIT, &result, &problem));
    assert_false(replan_take_down(day.given.shop, day.given.plan, 0, 0, (Period){5, 5}, NULL,
                                  &result, &problem));

    assert_true(
        replan_record_end(day.given.shop, day.given.plan, 0, 0, 6 * TIME_UNIT, &result, &problem));
    const Day slow = day_of(result);
    Impact impact = impact_between(day.shop, day.schedule, slow.shop, slow.schedule);
    assert_time(impact.after.makespan, "14");
    assert_int_equal(impact.moved, 3);
    assert_int_equal(impact.newly_late.count, 1);
    assert_int_equal(impact.newly_late.list[0].job, 1);
    assert_time(impact.newly_late.list[0].is, "1");
    impact_free(&impact);
    impact = impact_between(slow.shop, slow.schedule, day.shop, day.schedule);
    assert_int_equal(impact.no_longer_late.count, 1);
    assert_int_equal(impact.newly_late.count + impact.later_still.count, 0);
    impact_free(&impact);

    assert_true(
        replan_record_end(day.given.shop, day.given.plan, 1, 1, 15 * TIME_UNIT, &result, &problem));
    const Day longer = day_of(result);
    assert_true(replan_take_down(longer.given.shop, longer.given.plan, 1, 0,
                                 (Period){9 * TIME_UNIT, 12 * TIME_UNIT}, "Jam", &result,
                                 &problem));
    const Day jammed = day_of(result);
    impact = impact_between(longer.shop, longer.schedule, jammed.shop, jammed.schedule);
    assert_time(impact.after.makespan, "18");
    assert_int_equal(impact.later_still.count, 1);
    impact_free(&impact);
    day_free(jammed);
    day_free(longer);
    day_free(slow);
    day_free(day);
    day_free(planned);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moving_now_fixes_what_has_begun_and_moves_nothing),
        cmocka_unit_test(clearing_finished_orders_moves_nothing),
        cmocka_unit_test(a_machine_that_is_down_does_no_planned_work),
        cmocka_unit_test(an_operation_that_runs_long_keeps_its_start_and_pushes_the_rest),
        cmocka_unit_test(a_setup_that_is_cut_off_is_finished_afterwards),
        cmocka_unit_test(a_morning_of_mishaps_is_costed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
