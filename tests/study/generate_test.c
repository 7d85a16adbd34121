#include "support/support.h"

#include "shop/uses.h"
#include "solve/decode.h"
#include "study/generate_plant.h"
#include "study/test_bed.h"

static void check_shop(const Shop *shop, const Recipe *recipe)
{
    assert_int_equal(shop->job_count, recipe->jobs);
    assert_int_equal(shop->stage_count, recipe->stages);
    const int exact = recipe->missing * recipe->jobs * recipe->stages;
    assert_true(abs(100 * shop_skip_count(shop) - exact) <= 50);
    for (StageIndex stage = 0; stage < shop->stage_count; stage++)
        assert_in_range(shop->stages[stage].machine_count, recipe->machines.fewest,
                        recipe->machines.most);
    for (JobIndex job = 0; job < shop->job_count; job++) {
        assert_true(shop_job_visits(shop, job) > 0);
        for (StageIndex stage = 0; stage < shop->stage_count; stage++)
            assert_in_range(shop_time(shop, job, stage), 0, 99 * TIME_UNIT);
    }
}

TEST(shops_follow_their_recipe_and_repeat)
{
    const TestBed grid = test_bed_of_hardness(true);
    for (int cell = 0; cell < test_bed_cell_count(&grid); cell++) {
        Problem problem;
        const Recipe recipe = test_bed_recipe(&grid, cell, 1),
                     next = test_bed_recipe(&grid, cell, 2);
        Shop *shop = generate_shop(&recipe, &problem), *same = generate_shop(&recipe, &problem);
        Shop *other = generate_shop(&next, &problem);
        check_shop(shop, &recipe);
        assert_true(shop_equal(shop, same));
        assert_false(shop_equal(shop, other));
        shop_free(shop);
        shop_free(same);
        shop_free(other);
    }
}

TEST(the_most_skips_leave_each_job_one_operation)
{
    Problem problem;
    const Recipe recipe = {40, 4, 75, {2, 2}, 9};
    Shop *shop = generate_shop(&recipe, &problem);
    check_shop(shop, &recipe);
    shop_free(shop);
    assert_null(generate_shop(&(Recipe){40, 4, 76, {2, 2}, 9}, &problem));
    assert_contains(problem.advice, "75% at most");
}

TEST(sizes_past_the_limits_are_refused)
{
    Problem problem;
    assert_false(recipe_check(&(Recipe){MAX_JOBS + 1, 3, 0, {1, 1}, 0}, &problem));
    assert_contains(problem.cause, "10000 jobs");
    assert_false(recipe_check(&(Recipe){5, 0, 0, {1, 1}, 0}, &problem));
    assert_contains(problem.cause, "200 stages");
}

TEST(machines_are_a_number_or_a_range)
{
    static const char *const good[] = {"2", "1-5", "500"};
    static const char *const bad[] = {"",   "0",     "5-1", "1-",         "-3",
                                      "2x", "1-2-3", "501", "99999999999"};
    MachineRange range;
    Problem problem;
    for (int i = 0; i < COUNT_OF(good); i++) {
        assert_true(machine_range_parse(good[i], &range, &problem));
        assert_string_equal(machine_range_text(range).text, good[i]);
    }
    for (int i = 0; i < COUNT_OF(bad); i++)
        assert_false(machine_range_parse(bad[i], &range, &problem));
}

TEST(the_full_grids_are_the_papers)
{
    const TestBed test_bed = test_bed_of_experiment(true), hardness = test_bed_of_hardness(true);
    assert_int_equal(test_bed_cell_count(&test_bed) * test_bed.replicates, 4800);
    assert_int_equal(test_bed_cell_count(&hardness) * hardness.replicates, 76800);
}

static Shop *plant_of(Recipe recipe, Traits traits, int tightness)
{
    Problem problem;
    const PlantRecipe plant = {traits_chosen(traits, 0), tightness, OBJECTIVE_MAKESPAN};
    Shop *shop = generate_plant(&recipe, &plant, &problem);
    if (!shop)
        fail_msg("%s", problem.cause);
    return shop;
}

TEST(each_trait_brings_its_own_rule_and_no_other)
{
    static const Uses uses[TRAIT_COUNT] = {
        [TRAIT_SHIFTS] = USES_CLOSED_TIME,
        [TRAIT_DOWNTIME] = USES_CLOSED_TIME,
        [TRAIT_SETUPS] = USES_SETUPS,
        [TRAIT_SPEEDS] = USES_UNLIKE_MACHINES,
        [TRAIT_MACHINE_TIMES] = USES_UNLIKE_MACHINES,
        [TRAIT_WAITS] = USES_WAITS,
        [TRAIT_RELEASES] = USES_RELEASES,
        [TRAIT_DUE_DATES] = USES_DUE_DATES,
        [TRAIT_WEIGHTS] = USES_DUE_DATES,
        [TRAIT_NOW] = USES_RELEASES | USES_FIXED,
    };
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        Shop *shop = plant_of((Recipe){20, 4, 20, {2, 3}, trait}, 1U << trait, USUAL_TIGHTNESS);
        assert_int_equal(shop_uses(shop), uses[trait]);
        assert_int_equal(shop_has_clock(shop), trait == TRAIT_CLOCK || trait == TRAIT_SHIFTS);
        shop_free(shop);
    }
}

TEST(plants_of_any_traits_repeat_and_can_be_planned)
{
    Random random = random_seeded(1, 0);
    for (uint64_t seed = 0; seed < 300; seed++) {
        const int jobs = random_between(&random, 1, 12), stages = random_between(&random, 1, 14);
        const Recipe recipe = {jobs, stages, stages > 1 ? 30 : 0, {1, 6}, seed};
        const Traits traits = (Traits)random_below(&random, 1 << TRAIT_COUNT);
        const int tightness = random_between(&random, 0, 100);
        Shop *shop = plant_of(recipe, traits, tightness);
        Shop *same = plant_of(recipe, traits, tightness);
        assert_true(shop_equal(shop, same));
        Plan *plan = plan_new(PLAN_FORWARD, jobs, stages);
        Problem problem;
        Schedule *schedule = decode_checked(shop, plan, &problem);
        assert_non_null(schedule);
        schedule_free(schedule);
        plan_free(plan);
        shop_free(shop);
        shop_free(same);
    }
}

TEST(tighter_due_dates_make_one_plan_later)
{
    Time before = NO_TIME;
    Plan *plan = plan_new(PLAN_FORWARD, 30, 5);
    for (int tightness = 0; tightness <= 100; tightness += 25) {
        Shop *shop = plant_of((Recipe){30, 5, 20, {1, 3}, 4}, USUAL_TRAITS, tightness);
        Schedule *schedule = decode(shop, plan);
        assert_true(schedule->tardiness > before);
        before = schedule->tardiness;
        schedule_free(schedule);
        shop_free(shop);
    }
    plan_free(plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shops_follow_their_recipe_and_repeat),
        cmocka_unit_test(the_most_skips_leave_each_job_one_operation),
        cmocka_unit_test(sizes_past_the_limits_are_refused),
        cmocka_unit_test(machines_are_a_number_or_a_range),
        cmocka_unit_test(the_full_grids_are_the_papers),
        cmocka_unit_test(each_trait_brings_its_own_rule_and_no_other),
        cmocka_unit_test(plants_of_any_traits_repeat_and_can_be_planned),
        cmocka_unit_test(tighter_due_dates_make_one_plan_later),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
