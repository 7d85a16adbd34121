/* What holds for the heuristics on plants. */
#include "support/support.h"

#include "shop/check.h"
#include "shop/uses.h"
#include "solve/adapt.h"
#include "solve/decode.h"
#include "solve/oracle.h"
#include "solve/rules.h"
#include "solve/solve.h"
#include "support/plants.h"

static void assert_step_replays(const Shop *shop, const Run *run, StepIndex index)
{
    const Step *step = &run->steps[index];
    Plan *plan = run_plan_after(run, index);
    Schedule *schedule = decode(shop, plan);
    Problem problem;
    if (!schedule_check_partial(shop, schedule, &problem))
        fail_msg("%s", problem.cause);
    assert_true(score_equal(schedule_score(shop, schedule), step->score));
    int count = 0;
    Candidate *candidates = run_candidates(shop, run, index, &count);
    for (int i = 0; i < count; i++) {
        Plan *trial = run_plan_of_trial(run, index, candidates[i].position);
        const int order = score_compare(candidates[i].score, step->score);
        assert_true(score_equal(decode_score(shop, trial), candidates[i].score));
        assert_true(step->forced || order > 0 ||
                    (order == 0 &&
                     (candidates[i].position >= step->position || step->position == step->from)));
        plan_free(trial);
    }
    free(candidates);
    schedule_free(schedule);
    plan_free(plan);
}

TEST(every_heuristic_is_feasible_and_every_step_replays)
{
    Random random = random_seeded(3, 0);
    for (int round = 0; round < 8 * heuristic_count_for(NULL); round++) {
        const Heuristic heuristic = heuristic_at(round % heuristic_count_for(NULL));
        Shop *shop = random_plant(&random, 10, 4, 3);
        const Choice choice = {random_below(&random, 12), random_below(&random, 4)};
        const SolveOptions options = {.seed = (uint64_t)round,
                                      .work_limit = 1,
                                      .choices = &choice,
                                      .choice_count = round % 2};
        Run *run = solve(shop, heuristic, &options);
        assert_sound(shop, run);
        for (StepIndex s = 0; s < run->step_count; s++)
            assert_step_replays(shop, run, s);
        run_free(run);
        shop_free(shop);
    }
}

TEST(short_cuts_and_threads_change_no_step)
{
    static const char *const names[] = {"dff-n", "neh:edd", "dff-r:40", "dff-sd", "wt2-neh:2"};
    Random random = random_seeded(4, 0);
    for (int round = 0; round < 400; round++) {
        Shop *shop = random_plant(&random, round % 20 ? 14 : 70, 5, 3);
        const Heuristic heuristic = named(names[random_below(&random, COUNT_OF(names))]);
        Run *plain = solve(shop, heuristic, &(SolveOptions){.engine = ENGINE_PLAIN});
        Run *quick = solve(shop, heuristic, &(SolveOptions){.threads = 1 + round % 3});
        assert_same_run(plain, quick);
        run_free(plain);
        run_free(quick);
        shop_free(shop);
    }
}

TEST(a_stopped_run_still_gives_a_whole_plan)
{
    const atomic_bool stop = true;
    Shop *shop = example_shop();
    shop->jobs[0].release = TIME_UNIT;
    for (int h = 0; h < heuristic_count_for(NULL); h++) {
        Run *run = solve(shop, heuristic_at(h), &(SolveOptions){.stop = &stop});
        assert_sound(shop, run);
        assert_int_equal(run->stopped, heuristic_at(h).kind != HEURISTIC_RULE);
        run_free(run);
    }
    shop_free(shop);
}

TEST(a_plant_may_have_no_stages_or_no_jobs)
{
    Shop *const shops[] = {shop_of_table(2, 0, NULL, NULL),
                           shop_of_table(0, 1, (const int[]){1}, NULL)};
    for (int s = 0; s < COUNT_OF(shops); s++) {
        shops[s]->now = TIME_UNIT;
        for (int h = 0; h < heuristic_count_for(NULL); h++) {
            Run *run = solve(shops[s], heuristic_at(h), NULL);
            assert_sound(shops[s], run);
            run_free(run);
        }
        shop_free(shops[s]);
    }
}

/* A machine that is down long after the end sends the shop down the plant's path. */
static Shop *with_neutral_values(const Shop *classic, bool as_plant)
{
    Shop *shop = shop_clone(classic);
    shop->objective = OBJECTIVE_TARDINESS;
    shop->hours.kind = HOURS_ALWAYS;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        shop->stages[k].setups = setups_new();
        shop->stages[k].pause = k % 2;
    }
    if (as_plant)
        downtimes_add(&shop->down, shop_total_time(shop) + 1, shop_total_time(shop) + 2, NULL);
    assert_int_equal(shop_follows_paper(shop), !as_plant);
    return shop;
}

TEST(neutral_values_give_the_classic_schedule)
{
    static const char *const names[] = {"dff-n", "spt", "raj", "wt1-neh", "wt2-neh", "ihgss"};
    Random random = random_seeded(5, 0);
    for (int round = 0; round < 300; round++) {
        Shop *classic = random_shop(&random, 10, 5, 3);
        Shop *shop = with_neutral_values(classic, round % 5 != 0);
        Run *expected = solve(classic, named(names[round % COUNT_OF(names)]), NULL);
        Run *run = solve(shop, expected->heuristic, NULL);
        assert_same_run(expected, run);
        Schedule *a = decode(classic, run->plan);
        Schedule *b = decode(shop, run->plan);
        assert_same_times(a, b);
        schedule_free(a);
        schedule_free(b);
        run_free(expected);
        run_free(run);
        shop_free(classic);
        shop_free(shop);
    }
}

static void assert_order(const Shop *shop, const char *rule, const char *expected)
{
    Plan *plan = rule_plan(shop, named(rule).rule);
    char order[8] = "";
    for (Position p = 0; p < plan->length; p++)
        order[p] = (char)('1' + plan->jobs[p]);
    assert_string_equal(order, expected);
    plan_free(plan);
}

TEST(rules_go_by_due_dates_and_least_times)
{
    Shop *shop = shop_of_table(4, 1, (const int[]){2}, (const int[]){9, 4, 12, 5});
    assert_int_equal(heuristic_count_for(shop), 57);
    shop->stages[0].machines[1].speed = 2 * USUAL_SPEED;
    shop_set_machine_time(shop, 3, 0, 0, 5 * TIME_UNIT);
    shop->jobs[1].due = shop->jobs[3].due = 10 * TIME_UNIT;
    shop->jobs[2].due = 12 * TIME_UNIT;
    assert_order(shop, "spt", "2143");
    assert_order(shop, "edd", "2431");
    assert_order(shop, "slack", "4321");
    assert_int_equal(heuristic_count_for(shop), 61);
    for (int h = heuristic_count(); h < heuristic_count_for(shop); h++)
        assert_true(heuristic_equal(named(heuristic_title(heuristic_at(h)).text), heuristic_at(h)));
    assert_string_equal(heuristic_name(named("Raj_EDD")).text, "raj:edd");
    shop_free(shop);
}

TEST(a_move_scores_as_its_plan_decodes)
{
    Random random = random_seeded(6, 0);
    for (int round = 0; round < 400; round++) {
        Shop *shop = random_plant(&random, 8, 4, 3);
        Plan *plan = random_whole_plan(&random, shop);
        const JobIndex job = random_below(&random, shop->job_count);
        Score *scores = plan_position_scores(shop, plan, job);
        for (Position p = 0; p < plan->length; p++) {
            Plan *moved = plan_with_job_at(shop, plan, job, p);
            assert_true(score_equal(scores[p], decode_score(shop, moved)));
            plan_free(moved);
        }
        free(scores);
        plan_free(plan);
        shop_free(shop);
    }
}

TEST(a_carried_plan_keeps_the_machines_that_are_left)
{
    Shop *from = shop_of_table(3, 1, (const int[]){3}, (const int[]){1, 2, 3});
    stage_name_machines(&from->stages[0]);
    Plan *plan = plan_new(PLAN_BY_STAGE, 3, 1);
    for (JobIndex j = 0; j < 3; j++)
        plan_name_machine(plan, j, 0, 2 - j);
    Shop *to = shop_clone(from);
    shop_remove_machine(to, 0, 0);
    shop_insert_job(to, 0, "New");
    Plan *carried = plan_carry_over(plan, from, to);
    static const MachineIndex expected[] = {NONE, 1, 0, NONE};
    for (JobIndex j = 0; j < 4; j++)
        assert_int_equal(plan_machine(carried, j, 0), expected[j]);
    plan_free(carried);
    plan_free(plan);
    shop_free(from);
    shop_free(to);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_heuristic_is_feasible_and_every_step_replays),
        cmocka_unit_test(short_cuts_and_threads_change_no_step),
        cmocka_unit_test(a_stopped_run_still_gives_a_whole_plan),
        cmocka_unit_test(a_plant_may_have_no_stages_or_no_jobs),
        cmocka_unit_test(neutral_values_give_the_classic_schedule),
        cmocka_unit_test(rules_go_by_due_dates_and_least_times),
        cmocka_unit_test(a_move_scores_as_its_plan_decodes),
        cmocka_unit_test(a_carried_plan_keeps_the_machines_that_are_left),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
