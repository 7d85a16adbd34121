#include "solve/run.h"

#include "solve/bound.h"
#include "solve/decode.h"

#include <string.h>

void run_append(Run *run, Step step)
{
    RESERVE(run->steps, run->step_capacity, run->step_count + 1);
    run->steps[run->step_count++] = step;
    run->score = step.score;
}

void run_append_plan(Run *run, Plan *plan, Score score, const char *origin)
{
    run_append(run, (Step){.kind = STEP_PLAN,
                           .score = score,
                           .job = NONE,
                           .stage = NONE,
                           .from = NONE,
                           .position = NONE,
                           .plan = plan,
                           .origin = origin});
}

Run *run_of_known_plan(Plan *plan, Score score, Score bound, const char *origin)
{
    Run *run = NEW(Run, 1);
    run->heuristic = heuristic_of(HEURISTIC_DFF_N);
    run->given = true;
    run->plan = plan;
    run->bound = bound;
    run_append_plan(run, plan_clone(plan), score, origin);
    return run;
}

Run *run_of_plan(const Shop *shop, const Plan *plan, const char *origin)
{
    return run_of_known_plan(plan_clone(plan), decode_score(shop, plan), bound_of_shop(shop),
                             origin);
}

Run *run_clone(const Run *run)
{
    Run *copy = CLONE(run, 1);
    copy->plan = plan_clone(run->plan);
    copy->steps = CLONE(run->steps, run->step_count);
    copy->step_capacity = run->step_count;
    for (StepIndex s = 0; s < run->step_count; s++)
        copy->steps[s].plan = plan_clone(run->steps[s].plan);
    return copy;
}

void run_free(Run *run)
{
    if (!run)
        return;
    for (StepIndex s = 0; s < run->step_count; s++)
        plan_free(run->steps[s].plan);
    free(run->steps);
    plan_free(run->plan);
    free(run);
}

Score run_score_before(const Run *run, StepIndex step)
{
    return step > 0 ? run->steps[step - 1].score : (Score){0, 0};
}

bool run_step_improves(const Run *run, StepIndex step)
{
    return run->steps[step].kind != STEP_INSERT &&
           score_better(run->steps[step].score, run_score_before(run, step));
}

Plan *run_plan_after(const Run *run, StepIndex step)
{
    StepIndex first = step;
    while (first > 0 && run->steps[first].kind != STEP_PLAN)
        first--;
    Plan *plan = plan_clone(run->steps[first].plan);
    if (!plan) {
        plan = plan_new(run->heuristic.rule.backward ? PLAN_BACKWARD : PLAN_FORWARD, step + 1, 0);
        plan->length = 0;
    }
    for (const Step *s = &run->steps[first]; s <= &run->steps[step]; s++) {
        if (s->kind == STEP_INSERT) {
            plan->jobs[plan->length++] = s->job;
            sequence_move(plan->jobs, plan->length - 1, s->position);
        } else if (s->kind == STEP_MOVE && s->from != s->position) {
            sequence_move(plan->jobs, s->from, s->position);
        }
    }
    return plan;
}

Plan *run_plan_of_trial(const Run *run, StepIndex step, Position position)
{
    Plan *plan = run_plan_after(run, step);
    sequence_move(plan->jobs, run->steps[step].position, position);
    return plan;
}

Candidate *run_candidates(const Shop *shop, const Run *run, StepIndex step, int *count)
{
    const Step *record = &run->steps[step];
    *count = window_size(record->tried);
    if (*count == 0)
        return NEW(Candidate, 0);
    Plan *plan = run_plan_after(run, step);
    Candidate *candidates = tryout_candidates(shop, plan, record->position, record->tried);
    plan_free(plan);
    return candidates;
}
