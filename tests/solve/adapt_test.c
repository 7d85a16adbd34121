/* Plans carried over edits and rearranged by hand. */
#include "support/support.h"

#include "solve/adapt.h"
#include "solve/decode.h"

static Plan *random_plan(const Shop *shop, PlanKind kind, Random *random)
{
    Plan *plan = plan_new(kind, shop->job_count, shop->stage_count);
    for (int row = 0; row < plan->row_count; row++)
        random_shuffle(random, plan_row(plan, row), plan->length);
    return plan;
}

TEST(a_kept_plan_keeps_its_order_and_puts_new_jobs_last)
{
    Shop *before = example_shop();
    Shop *after = shop_clone(before);
    shop_remove_job(after, 0);
    shop_insert_job(after, 1, "New");
    Plan *plan = plan_of_sequence(PLAN_BACKWARD, (const JobIndex[]){3, 0, 1, 2}, 4);
    Plan *kept = plan_carry_over(plan, before, after);
    Plan *expected = plan_of_sequence(PLAN_BACKWARD, (const JobIndex[]){3, 0, 2, 1}, 4);
    assert_true(plan_equal(kept, expected));
    plan_free(plan);
    plan_free(kept);
    plan_free(expected);
    shop_free(before);
    shop_free(after);
}

TEST(a_stage_that_nobody_visits_changes_no_makespan)
{
    Random random = random_seeded(7, 0);
    for (int round = 0; round < 90; round++) {
        Shop *before = random_shop(&random, 9, 4, 3);
        Shop *after = shop_clone(before);
        shop_insert_stage(after, random_between(&random, 0, before->stage_count), "New", 1);
        Plan *plan = random_plan(before, (PlanKind)(round % 3), &random);
        Plan *kept = plan_carry_over(plan, before, after);
        assert_true(plan_fits(kept, after));
        assert_int_equal(decode_score(after, kept).makespan, decode_score(before, plan).makespan);
        plan_free(plan);
        plan_free(kept);
        shop_free(before);
        shop_free(after);
    }
}

TEST(each_position_shows_the_makespan_that_moving_there_gives)
{
    Random random = random_seeded(8, 0);
    for (int round = 0; round < 90; round++) {
        Shop *shop = random_shop(&random, 9, 4, 3);
        Plan *plan = random_plan(shop, (PlanKind)(round % 3), &random);
        Schedule *schedule = decode(shop, plan);
        const JobIndex job = random_below(&random, shop->job_count);
        Score *scores = plan_position_scores(shop, plan, job);
        for (Position p = 0; p < plan->length; p++) {
            Plan *moved = plan_with_job_at(shop, plan, job, p);
            assert_true(plan_fits(moved, shop));
            assert_true(plan->kind == PLAN_BY_STAGE || moved->jobs[p] == job);
            assert_true(schedule->sequence[p] != job || plan_equal(moved, plan));
            assert_int_equal(decode_score(shop, moved).makespan, scores[p].makespan);
            plan_free(moved);
        }
        free(scores);
        schedule_free(schedule);
        plan_free(plan);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_kept_plan_keeps_its_order_and_puts_new_jobs_last),
        cmocka_unit_test(a_stage_that_nobody_visits_changes_no_makespan),
        cmocka_unit_test(each_position_shows_the_makespan_that_moving_there_gives),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
