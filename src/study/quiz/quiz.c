#include "study/quiz/quiz.h"

#include "solve/decode.h"

static bool is_question(const Step *step)
{
    return step->kind != STEP_PLAN && !step->forced && window_size(step->tried) > 1;
}

static StepIndex question_from(const Run *run, StepIndex from)
{
    for (StepIndex step = from; step < run->step_count; step++)
        if (is_question(&run->steps[step]))
            return step;
    return NONE;
}

int quiz_candidate_at(const Quiz *quiz, Position position)
{
    for (int i = 0; i < quiz->candidate_count; i++)
        if (quiz->candidates[i].position == position)
            return i;
    return NONE;
}

/* DFF may leave a job at a position that it did not try, so that must be an answer too. */
static void offer_staying(Quiz *quiz, Position from)
{
    RESIZE(quiz->candidates, quiz->candidate_count + 1);
    int at = quiz->candidate_count++;
    for (; at > 0 && quiz->candidates[at - 1].position > from; at--)
        quiz->candidates[at] = quiz->candidates[at - 1];
    quiz->candidates[at] = (Candidate){from, run_score_before(quiz->run, quiz->step)};
}

static void ask(Quiz *quiz, StepIndex step)
{
    free(quiz->candidates);
    quiz->step = step;
    quiz->number++;
    quiz->answer = NONE;
    quiz->candidates = run_candidates(quiz->shop, quiz->run, step, &quiz->candidate_count);
    const Position from = quiz->run->steps[step].from;
    if (from != NONE && quiz_candidate_at(quiz, from) == NONE)
        offer_staying(quiz, from);
}

Quiz *quiz_new(const Shop *shop, const Run *run, StepIndex from)
{
    const StepIndex first = question_from(run, question_from(run, from) == NONE ? 0 : from);
    if (first == NONE)
        return NULL;
    Quiz *quiz = NEW(Quiz, 1);
    quiz->shop = shop_clone(shop);
    quiz->run = run_clone(run);
    for (StepIndex step = first; step != NONE; step = question_from(run, step + 1))
        quiz->count++;
    ask(quiz, first);
    return quiz;
}

void quiz_free(Quiz *quiz)
{
    free(quiz->candidates);
    run_free(quiz->run);
    shop_free(quiz->shop);
    free(quiz);
}

Score quiz_loss(const Quiz *quiz, int candidate)
{
    const Score loss =
        score_change(quiz->run->steps[quiz->step].score, quiz->candidates[candidate].score);
    return loss.tardiness != 0 ? (Score){loss.tardiness, 0} : loss;
}

bool quiz_is_best(const Quiz *quiz, int candidate)
{
    return !score_better(quiz->run->steps[quiz->step].score, quiz->candidates[candidate].score);
}

void quiz_answer(Quiz *quiz, int candidate)
{
    const Score loss = quiz_loss(quiz, candidate);
    quiz->answer = candidate;
    quiz->answered++;
    if (quiz_is_best(quiz, candidate))
        quiz->right++;
    else
        quiz->lost = (Score){MIN(quiz->lost.tardiness + loss.tardiness, MAX_TARDINESS),
                             MIN(quiz->lost.makespan + loss.makespan, MAX_TOTAL_TIME)};
}

bool quiz_next(Quiz *quiz)
{
    const StepIndex next = question_from(quiz->run, quiz->step + 1);
    if (next != NONE)
        ask(quiz, next);
    return next != NONE;
}

static Schedule *decode_and_free(const Shop *shop, Plan *plan)
{
    Schedule *schedule = decode(shop, plan);
    plan_free(plan);
    return schedule;
}

Schedule *quiz_schedule_before(const Quiz *quiz)
{
    return decode_and_free(quiz->shop, run_plan_after(quiz->run, quiz->step - 1));
}

Schedule *quiz_schedule_of(const Quiz *quiz, int candidate)
{
    return decode_and_free(
        quiz->shop, run_plan_of_trial(quiz->run, quiz->step, quiz->candidates[candidate].position));
}
