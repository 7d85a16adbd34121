/* The fast paths give what the definition gives, whatever the instruction set and threads. */
#include "support/support.h"

#include "solve/engine/inserter.h"
#include "solve/engine/prefix.h"
#include "solve/enumerate.h"
#include "solve/oracle.h"
#include "solve/solve.h"

/* Stretches the times, keeping them free of a common divisor so that they stay that large. */
static void stretch_times(Shop *shop, Time factor, Random *random)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            Time *time = &shop->jobs[j].times[k];
            *time = *time ? *time / TIME_UNIT * factor + random_below(random, 2) : 0;
        }
    }
}

static void assert_positions_match(const Shop *shop, Inserter *inserter, Random *random)
{
    Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
    random_shuffle(random, plan->jobs, plan->length);
    const int length = random_between(random, 1, plan->length);
    Position at = random_below(random, length);
    const Time *makespans =
        inserter_try(inserter, plan->jobs, length, at, window_between(0, length), EVERY_MAKESPAN);
    for (Position p = 0; p < length; at = p++) {
        sequence_move(plan->jobs, at, p);
        assert_int_equal(makespans[p], oracle_makespan(shop, plan->jobs, length));
    }
    plan_free(plan);
}

/* The factors take times from inside the key, to looked up, to too large for any lane. */
TEST(every_position_matches_the_definition_at_every_size_of_time)
{
    static const Time factors[] = {1, 7, 40, 1000, 30000, 200000, 5000000, 1000000000000};
    Random random = random_seeded(1, 0);
    for (int round = 0; round < 240; round++) {
        Shop *shop = random_shop(&random, 40, 6, round % 5 ? 4 : 12);
        stretch_times(shop, factors[round % COUNT_OF(factors)], &random);
        Inserter *inserter = inserter_new(shop, false, (Engine)(round % 3), 1, NULL);
        for (int again = 0; again < 3; again++)
            assert_positions_match(shop, inserter, &random);
        inserter_free(inserter);
        shop_free(shop);
    }
}

TEST(a_prefix_bounds_every_later_position)
{
    Random random = random_seeded(5, 0);
    int met = 0;
    for (int round = 0; round < 300; round++) {
        Shop *shop = random_shop(&random, 25, 5, round % 5 ? 3 : 9);
        Model *model = model_new(shop, false);
        Prefix prefix = prefix_new(model);
        Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
        const int length = plan->length;
        random_shuffle(&random, plan->jobs, length);
        prefix_begin(&prefix, plan->jobs, length);
        for (Position p = 0; p < length; p++) {
            if (random_below(&random, 2))
                prefix_advance(&prefix, plan->jobs, p);
            sequence_move(plan->jobs, length - 1, p);
            const Time makespan = oracle_makespan(shop, plan->jobs, length);
            sequence_move(plan->jobs, p, length - 1);
            assert_true(prefix.bound * model->grain <= makespan);
            met += length > 10 && p < length / 2 && prefix.bound * model->grain == makespan;
        }
        plan_free(plan);
        prefix_free(&prefix);
        model_free(model);
        shop_free(shop);
    }
    assert_true(met > 100);
}

static void assert_engines_agree(const Shop *shop, Heuristic heuristic)
{
    static const SolveOptions fast[] = {{.engine = ENGINE_FASTEST, .threads = 1},
                                        {.engine = ENGINE_FASTEST, .threads = 3},
                                        {.engine = ENGINE_PORTABLE, .threads = 2}};
    Run *plain = solve(shop, heuristic, &(SolveOptions){.engine = ENGINE_PLAIN});
    for (int i = 0; i < COUNT_OF(fast); i++) {
        Run *run = solve(shop, heuristic, &fast[i]);
        assert_same_run(run, plain);
        run_free(run);
    }
    run_free(plain);
}

TEST(every_heuristic_takes_the_same_steps_on_every_engine)
{
    Random random = random_seeded(2, 0);
    for (int round = 0; round < 4 * heuristic_count(); round++) {
        const Heuristic heuristic = heuristic_at(round % heuristic_count());
        Shop *shop = random_shop(&random, 20, 5, 4);
        if (heuristic.kind != HEURISTIC_BEST)
            assert_engines_agree(shop, heuristic);
        shop_free(shop);
    }
}

TEST(shops_large_enough_to_share_between_threads_agree_too)
{
    static const char *const names[] = {"dff-n", "neh:bspt", "dff-r:40"};
    Random random = random_seeded(3, 0);
    for (int i = 0; i < COUNT_OF(names);) {
        Shop *shop = random_shop(&random, 90, 12, 5);
        if (shop->job_count >= 80 && shop->stage_count >= 10 &&
            shop_skip_count(shop) < 2 * shop->job_count + shop->job_count / 2 &&
            shop_skip_count(shop) > 0)
            assert_engines_agree(shop, named(names[i++]));
        shop_free(shop);
    }
}

static bool add_up(void *context, const Time *makespans, int count)
{
    Time *sums = context;
    sums[0] += count;
    for (int i = 0; i < count; i++)
        sums[1] += makespans[i];
    return true;
}

static void add_up_slowly(const Shop *shop, JobIndex *sequence, Position from, Time *sums)
{
    if (from == shop->job_count)
        add_up(sums, &(Time){oracle_makespan(shop, sequence, from)}, 1);
    for (Position p = from; p < shop->job_count; p++) {
        sequence_move(sequence, p, from);
        add_up_slowly(shop, sequence, from + 1, sums);
        sequence_move(sequence, from, p);
    }
}

TEST(enumeration_visits_every_sequence_once)
{
    Random random = random_seeded(4, 0);
    for (int round = 0; round < 30; round++) {
        Shop *shop = random_shop(&random, 6, 4, 3);
        Time expected[2] = {0};
        Time whole[2] = {0};
        Time in_shares[2] = {0};
        add_up_slowly(shop, (JobIndex[]){0, 1, 2, 3, 4, 5}, 0, expected);
        assert_true(enumerate_sequences(shop, add_up, whole));
        for (JobIndex first = 0; first < shop->job_count; first++)
            assert_true(enumerate_starting_with(shop, first, add_up, in_shares));
        assert_memory_equal(whole, expected, sizeof expected);
        assert_memory_equal(in_shares, expected, sizeof expected);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_position_matches_the_definition_at_every_size_of_time),
        cmocka_unit_test(a_prefix_bounds_every_later_position),
        cmocka_unit_test(every_heuristic_takes_the_same_steps_on_every_engine),
        cmocka_unit_test(shops_large_enough_to_share_between_threads_agree_too),
        cmocka_unit_test(enumeration_visits_every_sequence_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
