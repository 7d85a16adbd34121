/* `best`, always under a work budget so that no test depends on the machine's speed. */
#include "support/support.h"

#include "solve/bound.h"
#include "solve/decode.h"
#include "solve/oracle.h"
#include "solve/search/anneal.h"
#include "solve/search/smooth.h"
#include "solve/solve.h"
#include "study/generate.h"

static Shop *test_bed_shop(int jobs, int stages, int missing, uint64_t seed)
{
    Problem problem;
    return generate_shop(&(Recipe){jobs, stages, missing, {2, 4}, seed}, &problem);
}

TEST(small_shops_end_proved_at_their_true_optimum)
{
    Random random = random_seeded(13, 0);
    int beat_dff = 0;
    for (int round = 0; round < 150; round++) {
        Shop *shop = round ? random_shop(&random, 5, 3, 2) : example_shop();
        const SolveOptions options = {.threads = 1 + round % 3, .work_limit = 200};
        Run *run = solve(shop, named("best"), &options);
        assert_sound(shop, run);
        assert_true(run_is_optimal(run));
        assert_int_equal(run->score.makespan, oracle_optimum(shop));
        beat_dff += run->plan->kind == PLAN_BY_STAGE;
        run_free(run);
        shop_free(shop);
    }
    assert_true(beat_dff > 0);
}

TEST(it_goes_on_from_dff_in_steps_that_each_improve)
{
    for (int missing = 0; missing <= 40; missing += 20) {
        Shop *shop = test_bed_shop(70, 8, missing, 3);
        Run *dff = solve(shop, named("dff-n"), NULL);
        Run *run = solve(shop, named("best"), &(SolveOptions){.threads = 2, .work_limit = 60});
        assert_sound(shop, run);
        assert_true(run->step_count > dff->step_count);
        assert_int_equal(run->steps[dff->step_count - 1].score.makespan, dff->score.makespan);
        for (StepIndex s = dff->step_count; s < run->step_count; s++) {
            assert_true(run_step_improves(run, s));
            assert_int_equal(decode_score(shop, run->steps[s].plan).makespan,
                             run->steps[s].score.makespan);
        }
        run_free(dff);
        run_free(run);
        shop_free(shop);
    }
}

TEST(a_seed_and_a_work_budget_repeat_exactly)
{
    Shop *shop = test_bed_shop(25, 10, 20, 4);
    SolveOptions options = {.seed = 7, .threads = 3, .work_limit = 45};
    Run *first = solve(shop, named("best"), &options);
    for (int again = 0; again < 2; again++) {
        options.engine = again ? ENGINE_PORTABLE : ENGINE_FASTEST;
        Run *run = solve(shop, named("best"), &options);
        assert_same_run(run, first);
        run_free(run);
    }
    options.seed++;
    Run *other = solve(shop, named("best"), &options);
    assert_false(plan_equal(other->plan, first->plan));
    run_free(other);
    run_free(first);
    shop_free(shop);
}

TEST(it_improves_a_given_plan_of_any_kind)
{
    Shop *shop = test_bed_shop(30, 6, 20, 5);
    for (int kind = PLAN_FORWARD; kind <= PLAN_BY_STAGE; kind++) {
        Plan *start = plan_new((PlanKind)kind, shop->job_count, shop->stage_count);
        Run *run = solve(shop, named("best"), &(SolveOptions){.start = start, .work_limit = 10});
        assert_sound(shop, run);
        assert_true(plan_equal(run->steps[0].plan, start));
        assert_true(run->score.makespan < decode_score(shop, start).makespan);
        run_free(run);
        plan_free(start);
    }
    shop_free(shop);
}

typedef struct {
    const Shop *shop;
    atomic_bool stop;
    Time last_seen;
} Watcher;

static void stop_once_searching(void *context, const Progress *progress)
{
    Watcher *watcher = context;
    if (progress->plan) {
        assert_int_equal(decode_score(watcher->shop, progress->plan).makespan,
                         progress->score.makespan);
        watcher->last_seen = progress->score.makespan;
        atomic_store(&watcher->stop, progress->plan->kind == PLAN_BY_STAGE);
    }
}

TEST(by_the_clock_it_reports_as_it_goes_and_stops_when_asked)
{
    Shop *shop = test_bed_shop(70, 12, 0, 6);
    Watcher watcher = {.shop = shop};
    const SolveOptions options = {.time_limit = 100,
                                  .stop = &watcher.stop,
                                  .on_progress = stop_once_searching,
                                  .context = &watcher};
    Run *run = solve(shop, named("best"), &options);
    assert_sound(shop, run);
    assert_true(run->stopped);
    assert_in_range(run->score.makespan, 1, watcher.last_seen);
    run_free(run);
    shop_free(shop);
}

/* Times of very different sizes strain the sums, but must never make a schedule wrong. */
TEST(every_sweep_leaves_a_schedule_no_longer_than_it_claims)
{
    Random random = random_seeded(14, 0);
    for (int round = 0; round < 60; round++) {
        Shop *shop = random_shop(&random, 25, 5, 6);
        shop->jobs[0].times[0] = round % 3 ? TIME_UNIT : round % 2 ? 1 : MAX_TOTAL_TIME / 2;
        Model *model = model_new(shop, false);
        Timetable timetable = timetable_new(model);
        Smoother *smoother = smoother_new(model, &random);
        Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
        int64_t work = 0;
        timetable_of_plan(&timetable, model, plan);
        smoother_load(smoother, &timetable);
        smoother_set_blur(smoother, 0.1 * (double)model->total / model->operation_count);
        for (int sweep = 0; sweep < 15; sweep++) {
            const Tick claimed = smoother_sweep(smoother, round % 4 ? 0.1 : 1000, &work);
            smoother_store(smoother, &timetable);
            timetable_compact(&timetable, model);
            assert_true(timetable.makespan <= claimed);
        }
        plan_free(plan);
        smoother_free(smoother);
        timetable_free(&timetable);
        model_free(model);
        shop_free(shop);
    }
}

TEST(the_sums_stay_in_range_however_many_paths_there_are)
{
    Random random = random_seeded(15, 0);
    Shop *shop = test_bed_shop(800, 60, 0, 1);
    Model *model = model_new(shop, false);
    Timetable timetable = timetable_new(model);
    Smoother *smoother = smoother_new(model, &random);
    Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
    int64_t work = 0;
    timetable_of_plan(&timetable, model, plan);
    smoother_load(smoother, &timetable);
    smoother_set_blur(smoother, 5);
    for (int sweep = 0; sweep < 20; sweep++) {
        assert_true(smoother_in_range(smoother));
        assert_true(smoother_sweep(smoother, 0.01, &work) < timetable.makespan * 11 / 10);
    }
    plan_free(plan);
    smoother_free(smoother);
    timetable_free(&timetable);
    model_free(model);
    shop_free(shop);
}

TEST(the_bound_counts_idle_time_between_the_first_jobs)
{
    /* Every job has a tail of 0. The short one leaves the last stage idle from 2 until 10. */
    static const int machines[] = {7, 1};
    static const int times[] = {1, 1, 10, 9, 10, 9, 10, 9, 10, 9, 10, 9, 10, 9};
    Shop *shop = shop_of_table(7, 2, machines, times);
    assert_time(bound_by_stage(shop), "56");
    assert_time(bound_of_shop(shop).makespan, "64");
    shop_free(shop);
    /* With two machines no job can be left out to show it. */
    static const int pair[] = {9, 2};
    static const int more[] = {1, 4, 1, 30, 20, 9, 20, 9, 20, 9, 20, 9, 20, 9, 20, 9, 20, 9};
    shop = shop_of_table(9, 2, pair, more);
    assert_time(bound_by_stage(shop), "50");
    assert_time(bound_of_shop(shop).makespan, "57");
    shop_free(shop);
}

/* A search that counts work, for running one of its methods alone. */
static Search search_of(Solver *solver)
{
    const Shop *shop = solver->shop;
    return (Search){.solver = solver,
                    .models = {model_new(shop, false), model_new(shop, true)},
                    .mean_time = 50.0 * TIME_UNIT,
                    .by_work = true,
                    .bound = bound_of_shop(shop)};
}

/* Checks the searcher's best, ends the search, and gives the makespan. */
static Time end_search(Search *search, Searcher *searcher)
{
    Problem problem;
    const Time makespan = searcher->best.score.makespan;
    Schedule *schedule = decode_checked(search->solver->shop, searcher->best.plan, &problem);
    assert_non_null(schedule);
    assert_int_equal(schedule->makespan, makespan);
    schedule_free(schedule);
    searcher_free(searcher);
    model_free(search->models[FORWARD]);
    model_free(search->models[BACKWARD]);
    return makespan;
}

TEST(a_bottleneck_is_kept_busy_from_both_ends)
{
    for (StageIndex slow = 5; slow < 12; slow += 5) {
        Problem problem;
        Shop *shop = generate_shop(&(Recipe){90, 12, 0, {3, 3}, 8}, &problem);
        stage_set_machine_count(&shop->stages[slow], 2);
        Solver solver = {.shop = shop};
        Search search = search_of(&solver);
        Searcher searcher = searcher_new(&search, 0);
        assert_int_equal(clear_bottleneck(search.models[FORWARD]), slow);
        anneal_ends(&searcher, slow, 0.03);
        assert_true(gap_percent(end_search(&search, &searcher), search.bound.makespan) < 1.5);
        shop_free(shop);
    }
}

/* With one machine a stage the fluid picture is the shop itself, so it must beat NEH. */
TEST(the_fluid_picture_finds_a_good_sequence_from_a_poor_one)
{
    for (int jobs = 30; jobs <= 120; jobs *= 4) {
        Problem problem;
        Shop *shop = generate_shop(&(Recipe){jobs, 12, 0, {1, 1}, 8}, &problem);
        Run *poor = solve(shop, named("spt"), NULL);
        Run *neh = solve(shop, named("neh"), NULL);
        Solver solver = {.shop = shop};
        Search search = search_of(&solver);
        Searcher searcher = searcher_new(&search, 0);
        searcher_take(&searcher, poor->plan);
        anneal_fluid(&searcher, 0.02);
        assert_true(end_search(&search, &searcher) < neh->score.makespan);
        run_free(poor);
        run_free(neh);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_shops_end_proved_at_their_true_optimum),
        cmocka_unit_test(it_goes_on_from_dff_in_steps_that_each_improve),
        cmocka_unit_test(a_seed_and_a_work_budget_repeat_exactly),
        cmocka_unit_test(it_improves_a_given_plan_of_any_kind),
        cmocka_unit_test(by_the_clock_it_reports_as_it_goes_and_stops_when_asked),
        cmocka_unit_test(every_sweep_leaves_a_schedule_no_longer_than_it_claims),
        cmocka_unit_test(a_bottleneck_is_kept_busy_from_both_ends),
        cmocka_unit_test(the_fluid_picture_finds_a_good_sequence_from_a_poor_one),
        cmocka_unit_test(the_sums_stay_in_range_however_many_paths_there_are),
        cmocka_unit_test(the_bound_counts_idle_time_between_the_first_jobs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
