#include "solve/solve.h"

#include "solve/bound.h"
#include "solve/decode.h"
#include "solve/rules.h"
#include "solve/solver.h"

void solve_by_rule(Solver *solver)
{
    Plan *plan = rule_plan(solver->shop, solver->heuristic.rule);
    solver_adopt(solver, plan, decode_score(solver->shop, plan), "sorting the jobs by the rule");
}

Run *solve(const Shop *shop, Heuristic heuristic, const SolveOptions *options)
{
    Solver solver = {.shop = shop,
                     .heuristic = heuristic,
                     .options = options ? *options : (SolveOptions){0},
                     .run = NEW(Run, 1),
                     .began = clock_now(),
                     .bar_to = 1,
                     .reported = SCORE_UNKNOWN};
    const double seconds = solver.options.time_limit;
    solver.limit = (Limit){seconds > 0 ? solver.began + seconds : 0, solver.options.stop};
    solver.run->heuristic = heuristic;
    solver.run->bound = solver.options.without_bound ? SCORE_UNKNOWN : bound_of_shop(shop);
    if (shop->job_count > 0)
        heuristic_method(heuristic)(&solver);
    else
        solver_adopt(&solver, plan_new(PLAN_FORWARD, 0, 0), (Score){0, 0}, "a shop with no jobs");
    return solver.run;
}
