#include "solve/solve.h"

#include "solve/bound.h"
#include "solve/solver.h"

static Method *method_of(HeuristicKind kind)
{
    switch (kind) {
    case HEURISTIC_DFF_N:
    case HEURISTIC_DFF_R:
    case HEURISTIC_DFF_SD:
    case HEURISTIC_DFF_RI:
        return solve_by_dff;
    case HEURISTIC_BEST:
        return solve_by_search;
    case HEURISTIC_NEH:
    case HEURISTIC_RAJ:
        return solve_by_insertion;
    case HEURISTIC_WT1:
    case HEURISTIC_WT2:
        return solve_by_waiting;
    case HEURISTIC_SA:
        return solve_by_annealing;
    case HEURISTIC_IHGSS:
        return solve_by_scatter;
    case HEURISTIC_RULE:
    case HEURISTIC_KINDS:
        break;
    }
    return solve_by_rule;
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
        method_of(heuristic.kind)(&solver);
    else
        solver_adopt(&solver, plan_new(PLAN_FORWARD, 0, 0), (Score){0, 0}, "a shop with no jobs");
    return solver.run;
}
