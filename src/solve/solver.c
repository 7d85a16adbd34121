#include "solve/solver.h"

#define REPORT_SECONDS (1.0 / 30)

bool solver_stopping(const Solver *solver)
{
    if (limit_reached(&solver->limit))
        solver->run->stopped = true;
    return solver->run->stopped;
}

void solver_report(Solver *solver, const char *phase, double fraction)
{
    if (!solver->options.on_progress)
        return;
    const double now = clock_now();
    if (now < MAX(solver->next_report, solver->began + REPORT_SECONDS))
        return;
    const Run *run = solver->run;
    const Score score = run->plan ? run->score : SCORE_UNKNOWN;
    if (solver->heuristic.kind != HEURISTIC_BEST)
        fraction = solver->bar_from + (solver->bar_to - solver->bar_from) * fraction;
    else if (solver->options.work_limit <= 0)
        fraction = (now - solver->began) / (solver->limit.deadline - solver->began);
    const Progress progress = {.phase = phase,
                               .fraction = CLAMP(fraction, 0, 1),
                               .score = score,
                               .bound = run->bound,
                               .plan = !score_equal(score, solver->reported) ? run->plan : NULL};
    solver->reported = score;
    solver->next_report = now + REPORT_SECONDS;
    solver->options.on_progress(solver->options.context, &progress);
}

Position solver_choice(const Solver *solver, int length)
{
    for (int i = solver->options.choice_count - 1; i >= 0; i--) {
        const Choice choice = solver->options.choices[i];
        if (choice.step == solver->run->step_count && choice.position >= 0 &&
            choice.position < length)
            return choice.position;
    }
    return NONE;
}

Tryout *solver_tryout(const Solver *solver)
{
    return tryout_new(solver->shop, solver->heuristic.rule.backward, solver->options.engine,
                      solver->options.threads, &solver->limit);
}

void solver_adopt(const Solver *solver, Plan *plan, Score score, const char *origin)
{
    run_append_plan(solver->run, plan_clone(plan), score, origin);
    plan_free(solver->run->plan);
    solver->run->plan = plan;
}

void solver_offer(const Solver *solver, const JobIndex *sequence, Score score, const char *origin)
{
    if (!solver->run->plan || score_better(score, solver->run->score))
        solver_adopt(solver, plan_of_sequence(PLAN_FORWARD, sequence, solver->shop->job_count),
                     score, origin);
}

double solver_neh_cost(const Solver *solver)
{
    /* Step k decodes k sequences of k jobs. */
    const double jobs = solver->shop->job_count;
    return (jobs + 1) * (2 * jobs + 1) / 6;
}
