/* The bound and the exact search against exhaustive search. */
#include "support/support.h"

#include "solve/bound.h"
#include "solve/decode.h"
#include "solve/exact/exact.h"
#include "solve/oracle.h"

#include <limits.h>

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

/* Searches for a schedule as short as `known`, and no shorter, so that it has the most to learn. */
static Audit audit_against(const Model *model, const Timetable *known, Random *random,
                           Verdict *verdict)
{
    Exact *exact = exact_new(model);
    Timetable guide = timetable_new(model);
    Plan *plan = plan_new(PLAN_FORWARD, model->job_count, 0);
    int64_t work = 0;
    random_shuffle(random, plan->jobs, plan->length);
    timetable_of_plan(&guide, model, plan);
    guide.makespan = known->makespan + 1;
    exact_audit(exact, known);
    while ((*verdict = exact_advance(exact, &guide, &work)) == EXACT_UNDECIDED)
        assert_true(work < 10000000000);
    const Audit audit = exact_audited(exact);
    plan_free(plan);
    timetable_free(&guide);
    exact_free(exact);
    return audit;
}

static Shop *crowded_shop(Random *random, int jobs, int stages)
{
    int machines[3];
    int times[10 * 3];
    for (int k = 0; k < stages; k++)
        machines[k] = random_between(random, 1, 3);
    for (int at = 0; at < jobs * stages; at++)
        times[at] =
            random_below(random, 5)
                ? machines[at % stages] * random_between(random, 1, 12) + random_below(random, 3)
                : 0;
    return shop_of_table(jobs, stages, machines, times);
}

TEST(no_nogood_rules_out_an_optimal_schedule)
{
    Random random = random_seeded(12, 0);
    int64_t checked = 0;
    int64_t caught = 0;
    for (int round = 0; round < 240; round++) {
        Shop *shop = crowded_shop(&random, 7 + round % 3, round % 3 == 2 ? 2 : 3);
        Model *model = model_new(shop, false);
        Timetable known = timetable_new(model);
        const int cells = shop->job_count * shop->stage_count;
        const Time optimum = oracle_schedule(shop, known.starts);
        known.makespan = optimum / model->grain;
        for (int at = 0; at < cells; at++)
            known.starts[at] /= model->grain;
        Verdict verdict = EXACT_UNDECIDED;
        const Audit audit = audit_against(model, &known, &random, &verdict);
        assert_int_equal(verdict, EXACT_SHORTER);
        assert_int_equal(audit.wrong, 0);
        assert_int_equal(proved_optimum(shop, &random), optimum);
        checked += audit.checked;
        /* The audit does notice a schedule that cannot be. */
        for (int at = 0; at < cells; at++)
            known.starts[at] /= 2;
        caught += audit_against(model, &known, &random, &verdict).wrong;
        timetable_free(&known);
        model_free(model);
        shop_free(shop);
    }
    assert_in_range(checked, 1000, INT_MAX);
    assert_in_range(caught, 1, INT_MAX);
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
        cmocka_unit_test(no_nogood_rules_out_an_optimal_schedule),
        cmocka_unit_test(proofs_from_different_starts_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
