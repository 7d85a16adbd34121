/* The bound and the exact search against exhaustive search. */
#include "support/support.h"

#include "solve/bound.h"
#include "solve/decode.h"
#include "solve/exact/exact.h"
#include "solve/oracle.h"

static Shop *tiny_shop(Random *random, int round)
{
    return round % 2 ? random_shop(random, 4, 3, 2) : random_shop(random, 6, 2, 4);
}

TEST(no_bound_is_above_the_optimum)
{
    Random random = random_seeded(9, 0);
    for (int round = 0; round < 400; round++) {
        Shop *shop = tiny_shop(&random, round);
        assert_in_range(bound_of_shop(shop).makespan, bound_by_stage(shop), oracle_optimum(shop));
        shop_free(shop);
    }
}

/* J1 needs no head at the second stage, which hides from the stage bound that the others do. */
TEST(leaving_a_job_out_raises_the_bound)
{
    Shop *shop = shop_of_table(3, 2, (const int[]){3, 1}, (const int[]){0, 1, 10, 5, 10, 5});
    assert_time(bound_by_stage(shop), "15");
    assert_time(bound_of_shop(shop).makespan, "20");
    shop_free(shop);
}

/* The optimum as the exact search alone proves it, starting from a random sequence. */
static Time proved_optimum(const Shop *shop, Random *random)
{
    Model *model = model_new(shop, false);
    Exact *exact = exact_new(model);
    Timetable best = timetable_new(model);
    Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
    int64_t work = 0;
    random_shuffle(random, plan->jobs, plan->length);
    timetable_of_plan(&best, model, plan);
    assert_true(exact_suits(model));
    while (exact_advance(exact, &best, &work) != EXACT_PROVED)
        assert_true(work < 10000000000);
    plan_free(plan);
    plan = timetable_plan(&best, model);
    const Time optimum = decode_score(shop, plan).makespan;
    assert_int_equal(optimum, best.makespan * model->grain);
    plan_free(plan);
    timetable_free(&best);
    exact_free(exact);
    model_free(model);
    return optimum;
}

TEST(the_exact_search_proves_the_true_optimum)
{
    Random random = random_seeded(10, 0);
    for (int round = 0; round < 400; round++) {
        Shop *shop = tiny_shop(&random, round);
        assert_int_equal(proved_optimum(shop, &random), oracle_optimum(shop));
        shop_free(shop);
    }
}

/* Too large for exhaustive search, but a wrong nogood would end two proofs at different values. */
TEST(proofs_from_different_starts_agree)
{
    Random random = random_seeded(11, 0);
    for (int round = 0; round < 120; round++) {
        Shop *shop = random_shop(&random, 8, 6, 4);
        const Time optimum = proved_optimum(shop, &random);
        assert_int_equal(proved_optimum(shop, &random), optimum);
        assert_true(bound_of_shop(shop).makespan <= optimum);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_bound_is_above_the_optimum),
        cmocka_unit_test(leaving_a_job_out_raises_the_bound),
        cmocka_unit_test(the_exact_search_proves_the_true_optimum),
        cmocka_unit_test(proofs_from_different_starts_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
