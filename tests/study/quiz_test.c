#include "support/support.h"

#include "solve/solve.h"
#include "study/quiz/delay.h"
#include "study/quiz/quiz.h"
#include "support/plants.h"

/* Takes over the shop. */
static Quiz *quiz_on(Shop *shop, const char *name, StepIndex from)
{
    Heuristic heuristic;
    Problem problem;
    assert_true(heuristic_parse(name, &heuristic, &problem));
    Run *run = solve(shop, heuristic, &(SolveOptions){.threads = 1});
    Quiz *quiz = quiz_new(shop, run, from);
    run_free(run);
    shop_free(shop);
    return quiz;
}

TEST(a_tie_is_right_and_a_wrong_answer_costs_its_excess)
{
    Quiz *quiz = quiz_on(example_shop(), "dff-n", 0);
    assert_int_equal(quiz->count, 5);
    const Position answers[] = {1, 2, 2, 3, 0};
    for (int i = 0; i < COUNT_OF(answers); i++) {
        quiz_answer(quiz, quiz_candidate_at(quiz, answers[i]));
        assert_int_equal(quiz_next(quiz), i < 4);
    }
    assert_int_equal(quiz->answered, 5);
    assert_int_equal(quiz->right, 2);
    assert_time(quiz->lost.makespan, "8");
    quiz_free(quiz);
}

TEST(a_rule_has_no_questions)
{
    assert_null(quiz_on(example_shop(), "lpt", 0));
}

TEST(the_reason_names_the_job_and_its_wait)
{
    Quiz *quiz = quiz_on(example_shop(), "dff-n", 4);
    Schedule *longer = quiz_schedule_of(quiz, 2), *shorter = quiz_schedule_of(quiz, 3);
    Text words = {0};
    delay_explain(&words, quiz->shop, delay_between(quiz->shop, longer, shorter), 2, 3);
    assert_contains(text_string(&words), "At position 3, J3 ends last. It waits 5 for ");
    assert_contains(text_string(&words), ", behind J2; at position 4 it waits only 3 there.");
    text_free(&words);
    schedule_free(longer);
    schedule_free(shorter);
    quiz_free(quiz);
}

static int check_reasons(const Quiz *quiz)
{
    const int taken = quiz_candidate_at(quiz, quiz->run->steps[quiz->step].position);
    assert_int_not_equal(taken, NONE);
    Schedule *best = quiz_schedule_of(quiz, taken);
    int reasons = 0;
    for (int i = 0; i < quiz->candidate_count; i++) {
        Schedule *trial = quiz_schedule_of(quiz, i);
        assert_int_equal(trial->makespan, quiz->candidates[i].score.makespan);
        assert_int_equal(quiz_is_best(quiz, i), score_equal(schedule_score(quiz->shop, trial),
                                                            schedule_score(quiz->shop, best)));
        if (!quiz_is_best(quiz, i)) {
            const Delay delay = delay_between(quiz->shop, trial, best);
            if (quiz_loss(quiz, i).tardiness > 0)
                assert_true(delay.late > schedule_job_late(quiz->shop, best, delay.job));
            else
                assert_int_equal(schedule_job_end(trial, delay.job), trial->makespan);
            assert_true(shop_time(quiz->shop, delay.job, delay.stage) > 0);
            assert_true(delay.taken > delay.otherwise && delay.otherwise >= 0);
            reasons++;
        }
        schedule_free(trial);
    }
    schedule_free(best);
    return reasons;
}

TEST(every_question_has_a_right_answer_and_every_wrong_one_a_reason)
{
    static const char *const names[] = {"dff-n:20", "dff-r", "dff-sd", "neh:bspt", "wt1-neh"};
    Random random = random_seeded(3, 0);
    int reasons = 0;
    for (int round = 0; round < 160; round++) {
        Shop *shop = round < 60 ? random_shop(&random, 8, 4, 3) : random_plant(&random, 8, 4, 3);
        Quiz *quiz = quiz_on(shop, names[round % COUNT_OF(names)], 0);
        if (!quiz)
            continue;
        do
            reasons += check_reasons(quiz);
        while (quiz_next(quiz));
        quiz_free(quiz);
    }
    assert_true(reasons > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tie_is_right_and_a_wrong_answer_costs_its_excess),
        cmocka_unit_test(a_rule_has_no_questions),
        cmocka_unit_test(the_reason_names_the_job_and_its_wait),
        cmocka_unit_test(every_question_has_a_right_answer_and_every_wrong_one_a_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
