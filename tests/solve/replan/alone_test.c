#include "support/support.h"

#include "solve/decode.h"
#include "solve/replan/alone.h"
#include "support/plants.h"

TEST(a_job_ends_so_alone_and_never_before_its_bound)
{
    Random random = random_seeded(1, 0);
    int helped = 0;
    for (int round = 0; round < 1500; round++) {
        Shop *shop = random_plant(&random, 6, 3, 2);
        Alone *alone = jobs_alone(shop);
        Plan *plan = random_whole_plan(&random, shop);
        Schedule *schedule = decode(shop, plan);
        for (JobIndex j = 0; j < shop->job_count; j++) {
            const Plan only = {PLAN_FORWARD, 1, 1, &j, NULL};
            assert_int_equal(alone[j].end, decode_score(shop, &only).makespan);
            assert_true(alone[j].bound <= schedule_job_end(schedule, j));
            if (late_in_any_plan(&shop->jobs[j], alone[j]))
                assert_true(schedule_job_late(shop, schedule, j) > 0);
            helped += schedule_job_end(schedule, j) < alone[j].end;
        }
        schedule_free(schedule);
        plan_free(plan);
        free(alone);
        shop_free(shop);
    }
    assert_true(helped > 0);
}

TEST(an_order_due_before_its_work_can_end_is_past_saving)
{
    Shop *shop = shop_of_table(2, 2, (const int[]){1, 1}, (const int[]){3, 4, 3, 4});
    shop->stages[0].then_wait = TIME_UNIT;
    shop->jobs[0].due = 8 * TIME_UNIT;
    shop->jobs[1].due = 8 * TIME_UNIT - 1;
    Alone *alone = jobs_alone(shop);
    assert_false(late_in_any_plan(&shop->jobs[0], alone[0]));
    assert_true(late_in_any_plan(&shop->jobs[1], alone[1]));
    free(alone);
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_job_ends_so_alone_and_never_before_its_bound),
        cmocka_unit_test(an_order_due_before_its_work_can_end_is_past_saving),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
