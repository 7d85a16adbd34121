#include "support/support.h"

#include "shop/check.h"
#include "solve/decode.h"
#include "support/plants.h"

static Schedule *checked(const Shop *shop, const Plan *plan)
{
    Problem problem;
    Schedule *schedule = decode(shop, plan);
    if (!schedule_check_partial(shop, schedule, &problem))
        fail_msg("%s", problem.cause);
    assert_true(score_equal(schedule_score(shop, schedule), decode_score(shop, plan)));
    return schedule;
}

TEST(the_checker_passes_every_kind_of_plan)
{
    Random random = random_seeded(1, 0);
    for (int round = 0; round < 3000; round++) {
        Shop *shop = random_plant(&random, 9, 4, 3);
        Plan *plan = random_whole_plan(&random, shop);
        if (round % 2 && plan->kind != PLAN_BY_STAGE)
            plan->length = random_below(&random, plan->length + 1);
        schedule_free(checked(shop, plan));
        plan_free(plan);
        shop_free(shop);
    }
}

TEST(the_plan_of_a_schedule_holds_it_still)
{
    Random random = random_seeded(2, 0);
    for (int round = 0; round < 1000; round++) {
        Shop *shop = round % 4 ? random_plant(&random, 9, 4, 3) : random_shop(&random, 9, 4, 3);
        Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
        random_shuffle(&random, plan->jobs, plan->length);
        Schedule *first = checked(shop, plan);
        Plan *held = plan_of_schedule(first);
        assert_true(plan_fits(held, shop));
        Schedule *again = checked(shop, held);
        for (int i = 0; i < shop->job_count * shop->stage_count; i++) {
            assert_int_equal(again->operations[i].machine, first->operations[i].machine);
            assert_int_equal(again->operations[i].start, first->operations[i].start);
            assert_int_equal(again->operations[i].end, first->operations[i].end);
            assert_int_equal(again->operations[i].awaited, first->operations[i].awaited);
        }
        schedule_free(again);
        schedule_free(first);
        plan_free(held);
        plan_free(plan);
        shop_free(shop);
    }
}

TEST(a_long_line_is_served_by_ready_time)
{
    enum { JOBS = 1000 };
    int times[JOBS];
    for (int j = 0; j < JOBS; j++)
        times[j] = 1;
    Shop *shop = shop_of_table(JOBS, 1, (const int[]){1}, times);
    for (JobIndex j = 0; j < JOBS; j++)
        shop->jobs[j].release = (JOBS - 1 - j) / 2 * 2 * TIME_UNIT;
    Plan *plan = plan_new(PLAN_FORWARD, JOBS, 0);
    Schedule *schedule = checked(shop, plan);
    for (JobIndex j = 0; j < JOBS; j++)
        assert_int_equal(schedule_job_start(schedule, j),
                         shop->jobs[j].release + j % 2 * TIME_UNIT);
    schedule_free(schedule);
    plan_free(plan);
    shop_free(shop);
}

TEST(jobs_that_wait_at_now_go_by_the_sequence_and_fixed_work_holds_its_machine)
{
    Shop *shop = shop_of_table(3, 2, (const int[]){1, 1}, (const int[]){2, 3, 2, 3, 0, 4});
    shop->now = 10 * TIME_UNIT;
    shop_edit_visit(shop, 0, 0)->fixed = (Fixed){0, 0, 2 * TIME_UNIT};
    shop_edit_visit(shop, 1, 0)->fixed = (Fixed){0, 2 * TIME_UNIT, 4 * TIME_UNIT};
    shop_edit_visit(shop, 2, 1)->fixed = (Fixed){0, 8 * TIME_UNIT, NO_TIME};
    Plan *plan = plan_of_sequence(PLAN_FORWARD, (const JobIndex[]){1, 0}, 2);
    Schedule *schedule = checked(shop, plan);
    assert_time(schedule_at(schedule, 1, 1)->start, "12");
    assert_time(schedule_at(schedule, 0, 1)->start, "15");
    schedule_free(schedule);
    plan_free(plan);
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_checker_passes_every_kind_of_plan),
        cmocka_unit_test(the_plan_of_a_schedule_holds_it_still),
        cmocka_unit_test(a_long_line_is_served_by_ready_time),
        cmocka_unit_test(jobs_that_wait_at_now_go_by_the_sequence_and_fixed_work_holds_its_machine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
