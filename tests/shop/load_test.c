#include "support/support.h"

#include "shop/load.h"
#include "solve/decode.h"
#include "support/plants.h"

TEST(closed_time_does_not_count)
{
    Shop *shop = shop_of_table(2, 2, (const int[]){1, 1}, (const int[]){4, 1, 4, 1});
    downtimes_add(&shop->stages[1].down, 0, 8 * TIME_UNIT, NULL);
    shop->stages[1].setups = setups_new();
    shop->stages[1].setups->change = 2 * TIME_UNIT;
    Plan *plan = plan_new(PLAN_FORWARD, 2, 0);
    Schedule *schedule = decode(shop, plan);
    const Loads loads = loads_of(shop, schedule);
    assert_time(loads.stages[0].open, "12");
    assert_time(loads.machines[1][0].open, "4");
    assert_time(loads.stages[1].work, "2");
    assert_time(loads.stages[1].setups, "2");
    assert_true(loads.stages[1].share >= 1);
    assert_int_equal(loads.bottleneck, 1);
    loads_free(&loads);
    schedule_free(schedule);
    plan_free(plan);
    shop_free(shop);
}

TEST(no_machine_is_more_than_full_and_a_classic_shop_keeps_its_bottleneck)
{
    Random random = random_seeded(1, 0);
    for (int round = 0; round < 1000; round++) {
        Shop *shop = round % 2 ? random_plant(&random, 8, 4, 3) : random_shop(&random, 8, 4, 3);
        Plan *plan = random_whole_plan(&random, shop);
        if (round % 4 == 1 && plan->kind != PLAN_BY_STAGE)
            plan->length /= 2;
        Schedule *schedule = decode(shop, plan);
        const Loads loads = loads_of(shop, schedule);
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            assert_true(loads.stages[k].share <= loads.stages[loads.bottleneck].share);
            assert_true(loads.stages[k].share <= 1);
            if (round % 2 == 0)
                assert_int_equal(loads.stages[k].work, shop_stage_load(shop, k));
        }
        if (round % 2 == 0)
            assert_int_equal(loads.bottleneck, shop_bottleneck(shop));
        loads_free(&loads);
        schedule_free(schedule);
        plan_free(plan);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(closed_time_does_not_count),
        cmocka_unit_test(no_machine_is_more_than_full_and_a_classic_shop_keeps_its_bottleneck),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
