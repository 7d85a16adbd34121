#include "support/support.h"

#include "solve/decode.h"
#include "study/generate.h"
#include "study/standings.h"
#include "support/plants.h"

static Lineup lineup_named(const char *typed)
{
    Lineup lineup = {0};
    Problem problem;
    assert_true(lineup_parse(&lineup, typed, &problem));
    return lineup;
}

static Comparison *start(Recipe recipe, const char *heuristics, int threads)
{
    Problem problem;
    Shop *shop = generate_shop(&recipe, &problem);
    Lineup lineup = lineup_named(heuristics);
    Comparison *comparison = comparison_start(shop, &lineup, &(SolveOptions){.threads = threads});
    lineup_free(&lineup);
    shop_free(shop);
    return comparison;
}

static Standings standings_once_ended(Comparison *comparison, int ended)
{
    for (;;) {
        const Standings standings =
            comparison_standings(comparison, order_of_objective(comparison_shop(comparison)));
        if (standings.ended >= ended)
            return standings;
        free(standings.entries);
        comparison_busy(comparison);
    }
}

TEST(groups_have_the_papers_sizes)
{
    static const struct {
        const char *typed;
        int count;
    } cases[] = {{"all", 57},       {"paper", 56},
                 {"rules", 24},     {"improvers", 32},
                 {"all-neh", 12},   {"all-raj", 6},
                 {"all-dff", 10},   {"rivals", 4},
                 {"paper,-wt", 54}, {"neh, NEH_LPT,DFF_N(100),dff-n", 2}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Lineup lineup = lineup_named(cases[i].typed);
        assert_int_equal(lineup.count, cases[i].count);
        lineup_free(&lineup);
    }
}

TEST(results_are_those_of_solve_and_come_sorted)
{
    Comparison *comparison = start((Recipe){9, 4, 40, {1, 3}, 5}, "paper", 3);
    const Standings standings = standings_once_ended(comparison, 56);
    for (int i = 0; i < standings.count; i++) {
        const Entry *entry = &standings.entries[i];
        Run *alone = solve(comparison_shop(comparison), entry->heuristic, NULL);
        assert_int_equal(entry->state, ENTRY_DONE);
        assert_true(plan_equal(entry->run->plan, alone->plan));
        assert_true(alone->score.makespan >=
                    (i > 0 ? entry[-1].run->score.makespan : standings.bound.makespan));
        run_free(alone);
    }
    assert_int_equal(standings.best.makespan, standings.entries[0].run->score.makespan);
    assert_int_equal(standings.longest, standings.entries[55].run->score.makespan);
    free(standings.entries);
    comparison_free(comparison);
}

TEST(plants_are_ranked_by_their_objective)
{
    Random random = random_seeded(8, 0);
    int against_makespan = 0;
    for (int round = 0; round < 30; round++) {
        Shop *shop = random_plant(&random, 7, 3, 2);
        Lineup lineup = {.shop = shop};
        Problem problem;
        assert_true(lineup_parse(&lineup, "all,-rivals,-best", &problem));
        assert_int_equal(lineup.count, heuristic_count_for(shop) - 5);
        Comparison *comparison = comparison_start(shop, &lineup, &(SolveOptions){.threads = 1});
        const Standings standings = standings_once_ended(comparison, lineup.count);
        assert_true(entry_leads(&standings.entries[0], &standings));
        for (const Entry *entry = standings.entries + 1; entry < standings.entries + lineup.count;
             entry++) {
            Schedule *schedule = decode(shop, entry->run->plan);
            assert_int_equal(entry->tardiness, schedule->tardiness);
            assert_false(score_better(entry->run->score, entry[-1].run->score));
            assert_true(entry_bar(entry, &standings) >= 0 && entry_bar(entry, &standings) <= 1);
            against_makespan += schedule->makespan < entry[-1].run->score.makespan;
            schedule_free(schedule);
        }
        free(standings.entries);
        comparison_free(comparison);
        lineup_free(&lineup);
        shop_free(shop);
    }
    assert_true(against_makespan > 0);
}

TEST(slow_ones_wait_their_turn_and_can_be_cancelled)
{
    Comparison *comparison = start((Recipe){600, 10, 20, {3, 3}, 1}, "wt1-neh,wt2-neh,lpt,spt", 1);
    Standings standings = standings_once_ended(comparison, 2);
    assert_int_equal(standings.entries[0].heuristic.kind, HEURISTIC_RULE);
    assert_int_equal(standings.entries[1].heuristic.kind, HEURISTIC_RULE);
    assert_null(standings.entries[2].run);
    free(standings.entries);

    comparison_cancel(comparison, 1);
    standings = standings_once_ended(comparison, 3);
    assert_false(entry_has_ended(&standings.entries[2]));
    assert_int_equal(standings.entries[3].state, ENTRY_CANCELLED);
    free(standings.entries);
    comparison_free(comparison);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(groups_have_the_papers_sizes),
        cmocka_unit_test(results_are_those_of_solve_and_come_sorted),
        cmocka_unit_test(plants_are_ranked_by_their_objective),
        cmocka_unit_test(slow_ones_wait_their_turn_and_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
