/* Plain flow shops: Taillard's acceleration and the searches that rest on it. */
#include "support/support.h"

#include "solve/decode.h"
#include "solve/flow/taillard.h"
#include "solve/oracle.h"
#include "solve/solve.h"

typedef enum { BARE, WITH_SETUPS, WITH_DUE_DATES, FLAVOURS } Flavour;

static Shop *flow_shop(Random *random, int most_jobs, Flavour flavour)
{
    Shop *shop = random_shop(random, most_jobs, 6, 1);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        Setups *setups = shop->stages[k].setups = flavour == WITH_SETUPS ? setups_new() : NULL;
        for (JobIndex j = 0; j < shop->job_count; j++) {
            shop_set_time(shop, j, k, random_between(random, 1, 30) * TIME_UNIT / 2);
            for (JobIndex from = NONE; setups && from < shop->job_count; from++)
                setups_set(setups, from == NONE ? NULL : shop->jobs[from].name, shop->jobs[j].name,
                           random_below(random, 10) * TIME_UNIT);
        }
    }
    for (JobIndex j = 0; flavour == WITH_DUE_DATES && j < shop->job_count; j++) {
        shop->objective = OBJECTIVE_TARDINESS;
        shop->jobs[j].due =
            j % 5 == 1 ? NO_TIME : random_between(random, -5, 8 * shop->job_count) * TIME_UNIT;
        shop->jobs[j].weight = random_between(random, 1, 5);
    }
    return shop;
}

static void check_positions(const Shop *shop, const Flow *flow, Taillard *taillard, Plan *plan)
{
    int64_t work = 0;
    const Position last = plan->length - 1;
    const FlowTime *costs =
        taillard_try(taillard, plan->jobs, last, plan->jobs[last], FLOW_NEVER, &work);
    Time least = NEVER;
    Time least_given = NEVER;
    for (Position p = 0; p <= last; p++) {
        sequence_move(plan->jobs, last, p);
        const Time cost = score_figure(decode_score(shop, plan), shop->objective);
        sequence_move(plan->jobs, p, last);
        if (!flow->due || costs[p] != FLOW_NEVER)
            assert_int_equal(costs[p] * flow->grain, cost);
        least = MIN(least, cost);
        least_given = MIN(least_given, costs[p] * flow->grain);
    }
    assert_int_equal(least_given, least);
}

TEST(every_position_costs_what_decoding_says)
{
    Random random = random_seeded(31, 0);
    for (int round = 0; round < 36; round++) {
        const Flavour flavour = (Flavour)(round % FLAVOURS);
        Shop *shop = flow_shop(&random, flavour == WITH_SETUPS ? 24 : 50, flavour);
        Flow *flow = flow_new(shop);
        assert_non_null(flow);
        Taillard *taillard = taillard_new(flow, round % 2 ? ENGINE_PORTABLE : ENGINE_FASTEST);
        Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
        for (int turn = 0; turn < 12; turn++) {
            const Position from = random_below(&random, shop->job_count);
            sequence_move(plan->jobs, from, random_below(&random, shop->job_count));
            plan->length = turn % 2 ? shop->job_count : random_between(&random, 1, shop->job_count);
            check_positions(shop, flow, taillard, plan);
        }
        plan_free(plan);
        taillard_free(taillard);
        flow_free(flow);
        shop_free(shop);
    }
}

TEST(neh_takes_the_same_steps_as_with_the_plain_decoder)
{
    static const char *const names[] = {"neh", "neh:bspt", "raj", "wt1-neh:3"};
    Random random = random_seeded(32, 0);
    for (int round = 0; round < 48; round++) {
        Shop *shop = flow_shop(&random, 30, (Flavour)(round % FLAVOURS));
        const Heuristic heuristic = named(names[round % COUNT_OF(names)]);
        Run *plain = solve(shop, heuristic, &(SolveOptions){.engine = ENGINE_PLAIN});
        Run *fast = solve(shop, heuristic, NULL);
        assert_same_run(fast, plain);
        run_free(plain);
        run_free(fast);
        shop_free(shop);
    }
}

TEST(other_shops_are_not_taken_for_flow_shops)
{
    Random random = random_seeded(33, 0);
    for (int change = 0; change < 5; change++) {
        Shop *shop = flow_shop(&random, 8, WITH_SETUPS);
        if (change == 0)
            shop_set_time(shop, 0, 0, 0);
        else if (change == 1)
            stage_set_machine_count(&shop->stages[0], 2);
        else if (change == 2)
            shop->stages[0].setups->needs_job = true;
        else if (change == 3)
            shop->jobs[0].release = TIME_UNIT;
        else
            shop_set_time(shop, 0, 0, MAX_TOTAL_TIME / 2 + 1);
        assert_null(flow_new(shop));
        shop_free(shop);
    }
}

static Score best_sequence(const Shop *shop, Plan *plan, Position position)
{
    Score best = position == plan->length ? decode_score(shop, plan) : SCORE_UNKNOWN;
    for (Position from = position; from < plan->length; from++) {
        sequence_move(plan->jobs, from, position);
        const Score score = best_sequence(shop, plan, position + 1);
        best = score_better(score, best) ? score : best;
        sequence_move(plan->jobs, position, from);
    }
    return best;
}

TEST(best_is_sound_and_no_worse_than_every_sequence)
{
    Random random = random_seeded(34, 0);
    for (int round = 0; round < 45; round++) {
        Shop *shop = flow_shop(&random, round < 30 ? 6 : 60, (Flavour)(round % FLAVOURS));
        Run *run = solve(shop, named("best"), &(SolveOptions){.threads = 2, .work_limit = 3});
        Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
        assert_sound(shop, run);
        assert_false(score_better(best_sequence(shop, plan, shop->job_count > 6 ? plan->length : 0),
                                  run->score));
        plan_free(plan);
        run_free(run);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_position_costs_what_decoding_says),
        cmocka_unit_test(neh_takes_the_same_steps_as_with_the_plain_decoder),
        cmocka_unit_test(other_shops_are_not_taken_for_flow_shops),
        cmocka_unit_test(best_is_sound_and_no_worse_than_every_sequence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
