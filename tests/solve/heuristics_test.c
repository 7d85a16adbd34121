/* What holds for the heuristics on any shop, and their names. */
#include "support/support.h"

#include "shop/check.h"
#include "solve/decode.h"
#include "solve/oracle.h"
#include "solve/rules.h"
#include "solve/solve.h"

static void assert_step_replays(const Shop *shop, const Run *run, StepIndex index)
{
    const Step *step = &run->steps[index];
    Plan *plan = run_plan_after(run, index);
    Schedule *schedule = decode(shop, plan);
    Problem problem;
    assert_true(schedule_check_partial(shop, schedule, &problem));
    assert_int_equal(schedule->makespan, step->score.makespan);
    int count = 0;
    Candidate *candidates = run_candidates(shop, run, index, &count);
    for (int i = 0; i < count; i++) {
        Plan *trial = run_plan_of_trial(run, index, candidates[i].position);
        assert_int_equal(trial->jobs[candidates[i].position], step->job);
        assert_int_equal(decode_score(shop, trial).makespan, candidates[i].score.makespan);
        assert_true(step->forced || candidates[i].score.makespan >= step->score.makespan);
        plan_free(trial);
    }
    free(candidates);
    schedule_free(schedule);
    plan_free(plan);
}

TEST(every_run_is_feasible_and_every_step_replays)
{
    Random random = random_seeded(5, 0);
    for (int round = 0; round < 6 * heuristic_count(); round++) {
        Shop *shop = random_shop(&random, 10, 5, 3);
        const SolveOptions options = {.seed = (uint64_t)round, .work_limit = 1};
        Run *run = solve(shop, heuristic_at(round % heuristic_count()), &options);
        assert_sound(shop, run);
        assert_false(run->stopped);
        for (StepIndex s = 0; s < run->step_count; s++)
            assert_step_replays(shop, run, s);
        run_free(run);
        shop_free(shop);
    }
}

TEST(dff_gives_each_skip_a_step_and_is_never_worse_than_its_start)
{
    static const char *const pairs[][2] = {
        {"dff-n:20", "neh"}, {"dff-r", "raj"}, {"dff-sd", "neh"}, {"dff-ri", "neh"}};
    Random random = random_seeded(6, 0);
    int improved = 0;
    for (int round = 0; round < 200; round++) {
        Shop *shop = random_shop(&random, 15, 6, 3);
        Run *dff = solve(shop, named(pairs[round % 4][0]), NULL);
        Run *start = solve(shop, named(pairs[round % 4][1]), NULL);
        assert_int_equal(dff->step_count, shop->job_count + shop_skip_count(shop));
        assert_true(dff->score.makespan <= start->score.makespan);
        assert_int_equal(dff->score.makespan == start->score.makespan,
                         plan_equal(dff->plan, start->plan));
        improved += dff->score.makespan < start->score.makespan;
        run_free(dff);
        run_free(start);
        shop_free(shop);
    }
    assert_true(improved > 10);
}

TEST(dff_ri_tries_a_job_without_skips_about_one_step_in_ten)
{
    int times[40 * 2];
    for (int i = 0; i < COUNT_OF(times); i++)
        times[i] = i % 2 && i > 10 ? 0 : 1 + i * 7 % 13;
    Shop *shop = shop_of_table(40, 2, (const int[]){2, 1}, times);
    int at_random = 0;
    for (uint64_t seed = 0; seed < 20; seed++) {
        Run *run = solve(shop, named("dff-ri"), &(SolveOptions){.seed = seed});
        for (StepIndex s = shop->job_count; s < run->step_count; s++) {
            assert_int_equal(run->steps[s].stage == NONE, run->steps[s].job < 5);
            at_random += run->steps[s].stage == NONE;
        }
        run_free(run);
    }
    assert_in_range(at_random, 45, 95); /* of 700 steps */
    shop_free(shop);
}

TEST(a_chosen_position_is_taken_and_the_run_carries_on)
{
    Shop *shop = example_shop();
    const Choice choices[] = {{5, 0}, {1, 1}};
    Run *run = solve(shop, named("dff-n"), &(SolveOptions){.choices = choices, .choice_count = 1});
    assert_time(run->score.makespan, "19");
    assert_true(run->steps[5].forced);
    run_free(run);
    run = solve(shop, named("dff-n"), &(SolveOptions){.choices = choices + 1, .choice_count = 1});
    assert_int_equal(run->steps[1].position, 1);
    assert_int_equal(run->step_count, 6);
    assert_sound(shop, run);
    run_free(run);
    shop_free(shop);
}

TEST(a_stopped_run_and_an_empty_shop_still_give_a_whole_plan)
{
    const atomic_bool stop = true;
    Shop *shop = example_shop();
    Shop *empty = shop_of_table(0, 2, (const int[]){1, 1}, NULL);
    Shop *idle = shop_of_table(2, 0, NULL, NULL);
    for (int h = 0; h < heuristic_count(); h++) {
        const Shop *const shops[] = {shop, empty, idle};
        for (int s = 0; s < COUNT_OF(shops); s++) {
            const SolveOptions options = {.stop = s == 0 ? &stop : NULL};
            Run *run = solve(shops[s], heuristic_at(h), &options);
            assert_sound(shops[s], run);
            assert_int_equal(run->stopped, s == 0 && heuristic_at(h).kind != HEURISTIC_RULE);
            run_free(run);
        }
    }
    shop_free(shop);
    shop_free(empty);
    shop_free(idle);
}

/* Every job's weighted key is exactly 1, over machine counts whose product needs 70 bits. */
TEST(equal_keys_keep_the_order_of_the_file)
{
    static const int machines[] = {499, 491, 487, 479, 467, 463, 461, 457};
    enum { SIZE = COUNT_OF(machines) };
    int times[SIZE * SIZE] = {0};
    for (int j = 0; j < SIZE; j++)
        times[j * SIZE + j] = machines[j];
    Shop *shop = shop_of_table(SIZE, SIZE, machines, times);
    for (int longest_first = 0; longest_first < 2; longest_first++) {
        Plan *plan = rule_plan(shop, (Rule){KEY_WEIGHTED, longest_first, false});
        for (Position p = 0; p < SIZE; p++)
            assert_int_equal(plan->jobs[p], p);
        plan_free(plan);
    }
    shop->jobs[3].times[3]++;
    Plan *plan = rule_plan(shop, (Rule){KEY_WEIGHTED_PER_VISIT, true, false});
    assert_int_equal(plan->jobs[0], 3);
    plan_free(plan);
    shop_free(shop);
}

TEST(names_and_the_papers_spellings_read_back)
{
    static const char *const spellings[][2] = {
        {"DFF_N(100)", "dff-n:100"},     {"dff-n", "dff-n:100"},     {"bSPTB", "bsptb"},
        {"NEH_LPT", "neh:lpt"},          {"RAJ_SPTF", "raj:sptf"},   {"DFF_N(100)_RI", "dff-ri"},
        {"WT1_NEH(n)", "wt1-neh"},       {"wt2-neh:5", "wt2-neh:5"}, {"SA_Saravanan", "sa"},
        {"neh:blptwswm", "neh:blptwswm"}};
    assert_int_equal(heuristic_count(), 57);
    for (int h = 0; h < heuristic_count(); h++) {
        assert_true(heuristic_equal(named(heuristic_name(heuristic_at(h)).text), heuristic_at(h)));
        assert_true(heuristic_equal(named(heuristic_title(heuristic_at(h)).text), heuristic_at(h)));
        for (int other = 0; other < h; other++)
            assert_false(heuristic_equal(heuristic_at(h), heuristic_at(other)));
    }
    for (int i = 0; i < COUNT_OF(spellings); i++)
        assert_string_equal(heuristic_name(named(spellings[i][0])).text, spellings[i][1]);
}

TEST(a_wrong_name_says_what_is_wrong)
{
    static const char *const cases[][2] = {{"dff-n:0", "1 to 100"},  {"dff-n:101", "1 to 100"},
                                           {"dff-n:-5", "1 to 100"}, {"dff-n:2.5", "1 to 100"},
                                           {"neh:fast", "rule"},     {"sa:3", "no argument"},
                                           {"", "no heuristic"},     {"nhe", "no heuristic"}};
    Heuristic heuristic;
    Problem problem;
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_false(heuristic_parse(cases[i][0], &heuristic, &problem));
        assert_contains(problem.cause, cases[i][1]);
    }
    assert_contains(problem.advice, "Did you mean neh?");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_run_is_feasible_and_every_step_replays),
        cmocka_unit_test(dff_gives_each_skip_a_step_and_is_never_worse_than_its_start),
        cmocka_unit_test(dff_ri_tries_a_job_without_skips_about_one_step_in_ten),
        cmocka_unit_test(a_chosen_position_is_taken_and_the_run_carries_on),
        cmocka_unit_test(a_stopped_run_and_an_empty_shop_still_give_a_whole_plan),
        cmocka_unit_test(equal_keys_keep_the_order_of_the_file),
        cmocka_unit_test(names_and_the_papers_spellings_read_back),
        cmocka_unit_test(a_wrong_name_says_what_is_wrong),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
