#include "support/support.h"

#include "format/report/explain.h"
#include "solve/solve.h"

static Run *run_named(const Shop *shop, const char *name, const SolveOptions *options)
{
    Heuristic heuristic;
    Problem problem;
    assert_true(heuristic_parse(name, &heuristic, &problem));
    return solve(shop, heuristic, options);
}

/* Every step of the run, a line each. Frees the shop. */
static char *tell(Shop *shop, const char *heuristic, const SolveOptions *options)
{
    Run *run = run_named(shop, heuristic, options);
    Text story = {0};
    for (StepIndex step = 0; step < run->step_count; step++) {
        int count = 0;
        Candidate *candidates = run_candidates(shop, run, step, &count);
        text_printf(&story, "%s: ", explain_phase(run, step));
        explain_attempt(&story, shop, run, step);
        text_append_char(&story, ' ');
        explain_outcome(&story, shop, run, step, candidates, count);
        text_append_char(&story, '\n');
        free(candidates);
    }
    run_free(run);
    shop_free(shop);
    return text_take(&story);
}

static void assert_told(Shop *shop, const char *heuristic, const SolveOptions *options,
                        const char *part)
{
    char *story = tell(shop, heuristic, options);
    assert_contains(story, part);
    free(story);
}

/* On one machine every order ties. J1 and J2 skip the other two stages. */
static Shop *tied_shop(void)
{
    return shop_of_table(5, 3, (const int[]){1, 5, 5},
                         (const int[]){9, 0, 0, 9, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 1});
}

TEST(the_worked_example)
{
    char *story = tell(example_shop(), "dff-n", NULL);
    assert_string_equal(
        story,
        "Build: J3 is the longest job (12), so it opens the sequence. On its own it takes 12.\n"
        "Build: J4 is the longest job left (11), so it is tried at both positions. "
        "Both give 12, so J4 takes the earlier, position 1.\n"
        "Build: J1 is the longest job left (8), so it is tried at all 3 positions. "
        "Positions 1 and 2 tie at 15: J1 takes the earlier, position 1.\n"
        "Build: J2 is the last job left, so it is tried at all 4 positions. "
        "Positions 1 and 2 tie at 17: J2 takes the earlier, position 1. NEH ends here.\n"
        "Improve: J4 skips Print, so it is tried at all 4 positions. "
        "Position 4 is best and beats 17: J4 moves there.\n"
        "Improve: J3 skips Pack, so it is tried at all 4 positions. "
        "A move gives 17 at best, worse than 16: J3 stays at position 3.\n");
    free(story);
}

/* On one machine: J1 takes 5 and is due at 9, J2 takes 3 and is due at 2. */
static Shop *dated_shop(void)
{
    Shop *shop = shop_of_table(2, 1, (const int[]){1}, (const int[]){5, 3});
    shop->objective = OBJECTIVE_TARDINESS;
    shop->jobs[0].due = 9 * TIME_UNIT;
    shop->jobs[1].due = 2 * TIME_UNIT;
    return shop;
}

TEST(steps_go_by_the_objective)
{
    assert_told(dated_shop(), "neh:lpt", NULL,
                "Position 1 is best, at tardiness 1: J2 goes there.");
    assert_told(dated_shop(), "lpt", NULL, "Its tardiness is 6.");
    Shop *clocked = dated_shop();
    clocked->unit = string_clone("h");
    clocked->start = 0;
    assert_told(clocked, "neh:lpt", NULL,
                "(5 h), so it opens the sequence. On its own it ends Thu 05:00.");

    Shop *never_late = example_shop();
    never_late->objective = OBJECTIVE_TARDINESS;
    never_late->jobs[0].due = 99 * TIME_UNIT;
    assert_told(never_late, "dff-n", NULL, "is best and beats tardiness 0 with makespan 17");
}

TEST(partial_windows)
{
    assert_told(example_shop(), "raj", NULL, "tried at positions 2 to 4 of 4.");
    assert_told(example_shop(), "dff-n:20", NULL, "tried at the first and last of 4 positions.");
    assert_told(tied_shop(), "dff-n:80", NULL, "tried at the first 2 and last 2 of 5 positions.");
    assert_told(example_shop(), "dff-sd", NULL,
                "J4 skips Print, so it is tried at positions 1 to 2");
}

TEST(ties_and_second_skips)
{
    assert_told(tied_shop(), "dff-n", NULL, "All give 18, so J5 takes the earliest, position 1.");
    assert_told(tied_shop(), "dff-n", NULL, "4 positions give 18 too, which is no gain: J1 stays");
    assert_told(tied_shop(), "dff-n", NULL, "J1 also skips S3,");
}

TEST(other_orders_and_backward_decoding)
{
    assert_told(example_shop(), "neh:spt", NULL, "J1 is the shortest job (8)");
    assert_told(example_shop(), "neh:bsptb", NULL, "is next in bSPTB order");
    assert_told(example_shop(), "neh:blpt", NULL, "all 3 positions, each decoded backward.");
    assert_told(example_shop(), "blpt", NULL, "It is decoded backward, from the last stage.");
}

TEST(a_forced_choice)
{
    const SolveOptions worse = {.choices = &(Choice){3, 2}, .choice_count = 1};
    assert_told(example_shop(), "neh", &worse,
                "You chose position 3, which gives 20; position 1 would give 17.");
    const SolveOptions as_good = {.choices = &(Choice){3, 1}, .choice_count = 1};
    assert_told(example_shop(), "neh", &as_good, "gives 17; no position tried does better.");
}

TEST(a_random_job)
{
    Text stories = {0};
    for (uint64_t seed = 0; seed < 40; seed++) {
        char *story = tell(example_shop(), "dff-ri", &(SolveOptions){.seed = seed});
        text_append(&stories, story);
        free(story);
    }
    assert_contains(text_string(&stories), "J1 skips nothing, but is drawn at random and tried at");
    text_free(&stories);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_worked_example),
        cmocka_unit_test(steps_go_by_the_objective),
        cmocka_unit_test(partial_windows),
        cmocka_unit_test(ties_and_second_skips),
        cmocka_unit_test(other_orders_and_backward_decoding),
        cmocka_unit_test(a_forced_choice),
        cmocka_unit_test(a_random_job),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
