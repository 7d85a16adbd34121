/* Why is it late, where else could it go, and when can it be promised? */
#include "support/support.h"

#include "shop/validate.h"
#include "solve/adapt.h"
#include "solve/decode.h"
#include "solve/replan/impact.h"
#include "solve/replan/journey.h"
#include "solve/replan/promise.h"
#include "solve/replan/relocate.h"
#include "support/plants.h"

static Schedule *checked(const Shop *shop, const Plan *plan)
{
    Problem problem;
    Schedule *schedule = decode_checked(shop, plan, &problem);
    if (!schedule)
        fail_msg("%s", problem.cause);
    return schedule;
}

static Schedule *random_schedule(Random *random, const Shop *shop)
{
    Plan *plan = random_whole_plan(random, shop);
    Schedule *schedule = checked(shop, plan);
    plan_free(plan);
    return schedule;
}

TEST(a_jobs_time_is_split_exactly)
{
    Random random = random_seeded(1, 0);
    for (int round = 0; round < 2000; round++) {
        Shop *shop = round % 5 ? random_plant(&random, 9, 4, 3) : random_shop(&random, 9, 4, 3);
        Schedule *schedule = random_schedule(&random, shop);
        const Journey journey = journey_of(shop, schedule, random_below(&random, shop->job_count));
        Time sum = 0;
        Time queueing = 0;
        for (int kind = 0; kind < SPENT_KINDS; kind++) {
            assert_true(journey.spent[kind] >= 0);
            sum += journey.spent[kind];
        }
        for (int i = 0; i < journey.holdup_count; i++)
            queueing += journey.holdups[i].time;
        assert_int_equal(sum, journey.period.to - journey.period.from);
        assert_int_equal(queueing, journey.spent[SPENT_QUEUEING]);
        journey_free(&journey);
        schedule_free(schedule);
        shop_free(shop);
    }
}

TEST(each_kind_of_wait_is_named)
{
    static const char *const expected[SPENT_KINDS] = {"8", "2", "10", "1", "7", "0"};
    Shop *shop = shop_of_table(2, 2, (const int[]){1, 1}, (const int[]){4, 6, 3, 5});
    shop->stages[0].then_wait = TIME_UNIT;
    shop->stages[1].setups = setups_new();
    shop->stages[1].setups->change = 2 * TIME_UNIT;
    downtimes_add(&shop->stages[1].down, 15 * TIME_UNIT, 25 * TIME_UNIT, NULL);
    shop->jobs[1].due = 20 * TIME_UNIT;
    Plan *plan = plan_new(PLAN_FORWARD, 2, 0);
    Schedule *schedule = checked(shop, plan);
    const Journey journey = journey_of(shop, schedule, 1);
    for (int kind = 0; kind < SPENT_KINDS; kind++)
        assert_time(journey.spent[kind], expected[kind]);
    assert_time(journey.late, "8");
    assert_int_equal(journey.holdup_count, 2);
    assert_true(journey.holdups[0].stage == 0 && journey.holdups[0].job == 0);
    assert_memory_equal(journey.chain, ((const bool[]){true, true, false, true}), 4 * sizeof(bool));
    journey_free(&journey);
    schedule_free(schedule);
    plan_free(plan);
    shop_free(shop);
}

TEST(a_relocation_is_what_its_plan_gives)
{
    Random random = random_seeded(2, 0);
    for (int round = 0; round < 600; round++) {
        Shop *shop = round % 5 ? random_plant(&random, 7, 3, 3) : random_shop(&random, 7, 3, 3);
        Schedule *schedule = random_schedule(&random, shop);
        const JobIndex j = random_below(&random, shop->job_count);
        const StageIndex k = random_below(&random, shop->stage_count);
        int count = 0;
        int current = 0;
        Relocation *places = relocations_of(shop, schedule, j, k, &count);
        for (int i = 0; i < count; i++) {
            Plan *plan = plan_relocated(schedule, j, k, places[i]);
            Schedule *moved = checked(shop, plan);
            const Impact impact = impact_between(shop, schedule, shop, moved);
            assert_true(score_equal(impact.after, places[i].score));
            assert_int_equal(schedule_at(moved, j, k)->machine, places[i].machine);
            assert_int_equal(schedule_at(moved, j, k)->start, places[i].start);
            assert_int_equal(impact.reassigned,
                             places[i].machine != schedule_at(schedule, j, k)->machine);
            if (places[i].ahead_of != NONE)
                assert_int_equal(schedule_job_before(moved, places[i].ahead_of, k), j);
            current += places[i].current;
            impact_free(&impact);
            schedule_free(moved);
            plan_free(plan);
        }
        assert_int_equal(current, shop_time(shop, j, k) > 0 && !shop_is_fixed(shop, j, k));
        free(places);
        schedule_free(schedule);
        shop_free(shop);
    }
}

/* The earliest end over every way to fit job 0 into the queues from `stage` on. */
static Time earliest_fitting(const Shop *old, const Schedule *held, const Shop *shop,
                             const Plan *plan, StageIndex stage)
{
    Schedule *schedule = decode(shop, plan);
    const Impact impact = impact_between(old, held, shop, schedule);
    Time earliest =
        impact.newly_late.count + impact.later_still.count ? NEVER : schedule_job_end(schedule, 0);
    while (stage < shop->stage_count && shop_time(shop, 0, stage) == 0)
        stage++;
    int count = 0;
    Relocation *places =
        stage < shop->stage_count ? relocations_of(shop, schedule, 0, stage, &count) : NULL;
    for (int i = 0; i < count; i++) {
        Plan *next = plan_relocated(schedule, 0, stage, places[i]);
        const Time end = earliest_fitting(old, held, shop, next, stage + 1);
        earliest = MIN(earliest, end);
        plan_free(next);
    }
    free(places);
    impact_free(&impact);
    schedule_free(schedule);
    return earliest;
}

TEST(a_promise_harms_no_order_and_is_the_earliest_fitting)
{
    Random random = random_seeded(3, 0);
    for (int round = 0; round < 400; round++) {
        Shop *shop = random_plant(&random, 6, 3, 2);
        Problem problem;
        for (StageIndex k = 0; k < shop->stage_count; k++)
            shop_edit_visit(shop, 0, k)->fixed = NOT_FIXED;
        shop->jobs[0].due = NO_TIME;
        if (shop_validate(shop, NULL, &problem)) {
            Shop *old = shop_clone_part(shop, 1, shop->job_count - 1);
            Schedule *held = random_schedule(&random, old);
            const SolveOptions options = {.threads = 1, .work_limit = round % 8 ? 0 : 0.2};
            const Promise promise = promise_of(old, held, shop, 0, &options);
            Schedule *kept = checked(shop, promise.plan);
            const Impact impact = impact_between(old, held, shop, kept);
            assert_int_equal(impact.newly_late.count + impact.later_still.count, 0);
            assert_int_equal(schedule_job_end(kept, 0), promise.end);
            if (options.work_limit == 0)
                assert_int_equal(earliest_fitting(old, held, shop, promise.plan, 0), promise.end);
            impact_free(&impact);
            schedule_free(kept);
            plan_free(promise.plan);
            schedule_free(held);
            shop_free(old);
        }
        shop_free(shop);
    }
}

TEST(a_rush_order_passes_only_those_with_time_to_spare)
{
    Shop *shop = shop_of_table(3, 1, (const int[]){1}, (const int[]){2, 5, 5});
    shop->jobs[1].due = 6 * TIME_UNIT;
    shop->jobs[2].due = 12 * TIME_UNIT;
    Shop *old = shop_clone_part(shop, 1, 2);
    Plan *plan = plan_new(PLAN_FORWARD, 2, 0);
    Schedule *held = checked(old, plan);
    const Promise promise = promise_of(old, held, shop, 0, NULL);
    assert_time(promise.end, "7");
    assert_false(promise.earliest);
    plan_free(promise.plan);
    schedule_free(held);
    plan_free(plan);
    shop_free(old);
    shop_free(shop);
}

TEST(a_search_moves_other_orders_out_of_the_way)
{
    Shop *shop = shop_of_table(3, 1, (const int[]){1}, (const int[]){2, 5, 5});
    shop->jobs[1].due = 20 * TIME_UNIT;
    shop->jobs[2].due = 10 * TIME_UNIT;
    Shop *old = shop_clone_part(shop, 1, 2);
    Plan *plan = plan_new(PLAN_FORWARD, 2, 0);
    Schedule *held = checked(old, plan);
    const Promise fitted = promise_of(old, held, shop, 0, NULL);
    const Promise searched =
        promise_of(old, held, shop, 0, &(SolveOptions){.threads = 1, .work_limit = 2});
    assert_time(fitted.end, "12");
    assert_time(searched.end, "2");
    assert_true(searched.earliest);
    plan_free(fitted.plan);
    plan_free(searched.plan);
    schedule_free(held);
    plan_free(plan);
    shop_free(old);
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_jobs_time_is_split_exactly),
        cmocka_unit_test(each_kind_of_wait_is_named),
        cmocka_unit_test(a_relocation_is_what_its_plan_gives),
        cmocka_unit_test(a_promise_harms_no_order_and_is_the_earliest_fitting),
        cmocka_unit_test(a_rush_order_passes_only_those_with_time_to_spare),
        cmocka_unit_test(a_search_moves_other_orders_out_of_the_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
