/* `best` on plants, always under a work budget. */
#include "support/support.h"

#include "shop/uses.h"
#include "solve/bound.h"
#include "solve/decode.h"
#include "solve/oracle.h"
#include "solve/plant/placer.h"
#include "solve/plant/rent.h"
#include "solve/search/nearer.h"
#include "solve/search/queue_moves.h"
#include "solve/solve.h"
#include "support/plants.h"

typedef struct {
    const Shop *shop;
    Placer placer;
    Plan *plan;
    Score best;
    Time shortest;
} Exhaustion;

/* Every order of the stage's jobs from `position` on, with every choice of machines. */
static void exhaust(Exhaustion *all, StageIndex stage, Position position)
{
    if (stage == all->shop->stage_count) {
        const Score score = placer_run_orders(&all->placer, all->plan);
        all->best = score_better(score, all->best) ? score : all->best;
        all->shortest = MIN(all->shortest, score.makespan);
        return;
    }
    if (position == all->plan->length) {
        exhaust(all, stage + 1, 0);
        return;
    }
    JobIndex *row = plan_row(all->plan, stage);
    for (Position from = position; from < all->plan->length; from++) {
        const JobIndex job = row[from];
        sequence_move(row, from, position);
        const bool placed = all->placer.plant->stages[stage].to_place[job];
        for (MachineIndex m = 0; m < (placed ? all->shop->stages[stage].machine_count : 1); m++) {
            plan_name_machine(all->plan, job, stage, m);
            exhaust(all, stage, position + 1);
        }
        sequence_move(row, position, from);
        if (!placed)
            break;
    }
}

TEST(tiny_plants_reach_the_optimum_and_never_a_bound_above_it)
{
    Random random = random_seeded(21, 0);
    int beat_dff = 0;
    int proved = 0;
    int tighter = 0;
    for (int round = 0; round < 150; round++) {
        Shop *shop = round % 3 == 0   ? random_plant(&random, 5, 1, 3)
                     : round % 3 == 1 ? random_plant(&random, 4, 2, 2)
                                      : random_plant(&random, 3, 3, 2);
        Plant *plant = plant_new(shop);
        Exhaustion all = {shop, placer_new(plant),
                          plan_new(PLAN_BY_STAGE, shop->job_count, shop->stage_count),
                          SCORE_UNKNOWN, NEVER};
        exhaust(&all, 0, 0);
        Run *run =
            solve(shop, named("best"), &(SolveOptions){.threads = 1 + round % 2, .work_limit = 6});
        assert_sound(shop, run);
        assert_int_equal(run->score.tardiness, all.best.tardiness);
        assert_int_equal(run->score.makespan, all.best.makespan);
        assert_true(run->bound.tardiness <= all.best.tardiness);
        assert_true(run->bound.makespan <= all.shortest);
        if (plant->scores_tardiness) {
            const Time horizon = all.best.makespan * (1 + round % 4) / 2;
            const Time by_rent = bound_by_rent(plant, horizon, 1e6, &(Limit){0});
            assert_true(by_rent <= all.best.tardiness);
            tighter += by_rent > bound_of_shop(shop).tardiness;
        }
        beat_dff += run->plan->machines != NULL;
        proved += run_is_optimal(run);
        run_free(run);
        plan_free(all.plan);
        placer_free(&all.placer);
        plant_free(plant);
        shop_free(shop);
    }
    assert_true(beat_dff > 0 && proved > 0 && proved < 150 && tighter > 0);
}

TEST(queues_are_timed_as_a_plain_decoding_would)
{
    Random random = random_seeded(22, 0);
    for (int round = 0; round < 150; round++) {
        Shop *shop = random_plant(&random, 14, 4, 3);
        Plant *plant = plant_new(shop);
        const Placer placer = placer_new(plant);
        Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
        Schedule *schedule = decode(shop, plan);
        Queues *queues = queues_new(plant, schedule);
        int cells[14 * 4];
        const double pressure[4] = {1, 0.5, 0, 1};
        Mover mover = {queues, &random, cells, 0, 60.0 * TIME_UNIT, pressure};
        for (int cell = 0; cell < shop->job_count * shop->stage_count; cell++) {
            if (queues->turns[cell].queue)
                cells[mover.cell_count++] = cell;
        }
        assert_true(score_equal(queues_score(queues), schedule_score(shop, schedule)));
        plan_free(plan);
        plan = queues_plan(queues);
        for (int move = 0; mover.cell_count > 0 && move < 300; move++) {
            if (!move_at_random(&mover))
                continue;
            if (move % 3 < 2)
                queues_time(queues);
            if (move % 3)
                queues_drop(queues);
            else
                queues_keep(queues);
            queues_update_plan(queues, plan);
            assert_true(plan_fits(plan, shop));
            assert_true(score_equal(queues_score(queues), placer_run_orders(&placer, plan)));
            for (JobIndex j = 0; j < shop->job_count; j++)
                assert_int_equal(*queues->ends[j], placer.ends[j]);
        }
        queues_free(queues);
        schedule_free(schedule);
        plan_free(plan);
        placer_free(&placer);
        plant_free(plant);
        shop_free(shop);
    }
}

TEST(larger_plants_get_sound_runs_that_repeat_and_beat_dff)
{
    Random random = random_seeded(23, 0);
    for (int round = 0; round < 30; round++) {
        Shop *shop = random_plant(&random, 70, 4, 3);
        const SolveOptions options = {.seed = 3, .threads = 2, .work_limit = 15};
        Run *dff = solve(shop, named("dff-n"), NULL);
        Run *run = solve(shop, named("best"), &options);
        Run *again = solve(shop, named("best"), &options);
        assert_sound(shop, run);
        assert_same_run(run, again);
        assert_false(score_better(dff->score, run->score));
        run_free(again);
        run_free(run);
        run_free(dff);
        shop_free(shop);
    }
}

TEST(of_equal_plans_the_one_nearest_the_given_one_is_kept)
{
    static const int machines[] = {1};
    static const int times[] = {5, 5, 5, 5, 5, 5, 5, 5};
    Shop *shop = shop_of_table(8, 1, machines, times);
    shop->objective = OBJECTIVE_TARDINESS;
    shop->jobs[6].due = 5 * TIME_UNIT;
    shop->jobs[0].due = TIME_UNIT;
    shop->jobs[6].weight = 3;
    Plan *held = plan_new(PLAN_FORWARD, 8, 0);
    for (uint64_t seed = 0; seed < 5; seed++) {
        static const JobIndex expected[] = {6, 0, 1, 2, 3, 4, 5, 7};
        Run *run = solve(shop, named("best"),
                         &(SolveOptions){.seed = seed, .start = held, .work_limit = 10});
        assert_sound(shop, run);
        assert_memory_equal(run->plan->jobs, expected, sizeof expected);
        run_free(run);
    }
    plan_free(held);
    shop_free(shop);
}

TEST(coming_nearer_never_costs_anything)
{
    Random random = random_seeded(24, 0);
    for (int round = 0; round < 200; round++) {
        Shop *shop = round % 4 ? random_plant(&random, 10, 3, 3) : random_shop(&random, 10, 3, 3);
        Plan *held = plan_new((PlanKind)(round % 3), shop->job_count, shop->stage_count);
        Run *run = solve(shop, named("neh"), NULL);
        Plan *plan = plan_nearer(shop, run->plan, held, INT64_MAX, &(Limit){0, NULL});
        assert_true(plan_fits(plan, shop));
        assert_false(score_better(run->score, decode_score(shop, plan)));
        assert_int_equal(plan->machines == NULL, shop_follows_paper(shop));
        plan_free(plan);
        run_free(run);
        plan_free(held);
        shop_free(shop);
    }
}

TEST(the_bounds_see_queues_weights_and_closed_time)
{
    static const int machines[] = {1};
    static const int times[] = {10, 20, 30};
    Shop *shop = shop_of_table(3, 1, machines, times);
    shop->objective = OBJECTIVE_TARDINESS;
    for (JobIndex j = 0; j < 3; j++)
        shop->jobs[j].due = 30 * TIME_UNIT;
    assert_time(bound_of_shop(shop).tardiness, "30");
    shop->jobs[1].weight = shop->jobs[2].weight = 3;
    assert_time(bound_of_shop(shop).tardiness, "70");
    downtimes_add(&shop->down, 55 * TIME_UNIT, 100 * TIME_UNIT, NULL);
    assert_time(bound_of_shop(shop).makespan, "105");
    shop_free(shop);
}

/* With every job due at once, the best order is by time over weight (Smith's rule). */
TEST(rent_comes_close_to_a_known_optimum)
{
    enum { JOBS = 30 };
    static const int machines[] = {1};
    int times[JOBS];
    for (JobIndex j = 0; j < JOBS; j++)
        times[j] = 10 + 3 * j;
    Shop *shop = shop_of_table(JOBS, 1, machines, times);
    shop->objective = OBJECTIVE_TARDINESS;
    Time end = 0;
    Time optimum = 0;
    for (JobIndex j = 0; j < JOBS; j++) {
        shop->jobs[j].due = 0;
        shop->jobs[j].weight = 1 + j * 7 % 10;
    }
    bool done[JOBS] = {false};
    for (int turn = 0; turn < JOBS; turn++) {
        JobIndex next = NONE;
        for (JobIndex j = 0; j < JOBS; j++) {
            if (!done[j] && (next == NONE || times[j] * shop->jobs[next].weight <
                                                 times[next] * shop->jobs[j].weight))
                next = j;
        }
        done[next] = true;
        end += times[next] * TIME_UNIT;
        optimum += end * shop->jobs[next].weight;
    }
    Run *run = solve(shop, named("best"), &(SolveOptions){.threads = 1, .work_limit = 50});
    assert_in_range(run->bound.tardiness, optimum * 98 / 100, optimum);
    assert_true(bound_of_shop(shop).tardiness < optimum * 95 / 100);
    run_free(run);
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tiny_plants_reach_the_optimum_and_never_a_bound_above_it),
        cmocka_unit_test(queues_are_timed_as_a_plain_decoding_would),
        cmocka_unit_test(larger_plants_get_sound_runs_that_repeat_and_beat_dff),
        cmocka_unit_test(of_equal_plans_the_one_nearest_the_given_one_is_kept),
        cmocka_unit_test(coming_nearer_never_costs_anything),
        cmocka_unit_test(the_bounds_see_queues_weights_and_closed_time),
        cmocka_unit_test(rent_comes_close_to_a_known_optimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
