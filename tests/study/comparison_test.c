#include "support/support.h"

#include "study/comparison.h"
#include "study/generate.h"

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
        const Standings standings = comparison_standings(comparison, ORDER_MAKESPAN);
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
                    (i > 0 ? entry[-1].run->score.makespan : standings.bound));
        run_free(alone);
    }
    assert_int_equal(standings.shortest, standings.entries[0].run->score.makespan);
    assert_int_equal(standings.longest, standings.entries[55].run->score.makespan);
    free(standings.entries);
    comparison_free(comparison);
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
        cmocka_unit_test(slow_ones_wait_their_turn_and_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
