/* NEH and Raj: take the jobs in a rule's order, and put each where the score is best. */
#include "solve/decode.h"
#include "solve/rules.h"
#include "solve/solver.h"

static Window positions_to_try(const Solver *solver, int length)
{
    const HeuristicKind kind = solver->heuristic.kind;
    const bool later_half = kind == HEURISTIC_RAJ || kind == HEURISTIC_DFF_R;
    return window_between(later_half ? MAX(length / 2, 1) - 1 : 0, length);
}

/* Places the last of the first `length` jobs; false if it was stopped first. */
static bool insert_next(const Solver *solver, Tryout *tryout, JobIndex *sequence, int length)
{
    const Window tried = positions_to_try(solver, length);
    const Position chosen = solver_choice(solver, length);
    const Window window = chosen == NONE ? tried : window_between(chosen, chosen + 1);
    Candidate best = {NONE, SCORE_UNKNOWN};
    if (!tryout_improve(tryout, sequence, length, length - 1, window, &best))
        return false;
    run_append(solver->run, (Step){.kind = STEP_INSERT,
                                   .score = best.score,
                                   .job = sequence[length - 1],
                                   .stage = NONE,
                                   .from = NONE,
                                   .position = best.position,
                                   .tried = tried,
                                   .forced = chosen != NONE});
    sequence_move(sequence, length - 1, best.position);
    return true;
}

/* `best` has better uses for its time than a start that is sure to outlast it. The first steps are
 * slow for their size, so this waits a while, and for a clear answer. */
static bool is_hopeless(const Solver *solver, double done)
{
    if (solver->heuristic.kind != HEURISTIC_BEST || solver->options.work_limit > 0)
        return false;
    const double used = (clock_now() - solver->began) / (solver->limit.deadline - solver->began);
    return used > 0.15 && used > 2 * done * solver->bar_to;
}

void solve_by_insertion(Solver *solver)
{
    Plan *plan = rule_plan(solver->shop, solver->heuristic.rule);
    Tryout *tryout = solver_tryout(solver);
    int placed = 0;
    while (placed < plan->length && insert_next(solver, tryout, plan->jobs, placed + 1)) {
        const double share = (double)++placed / plan->length;
        solver_report(solver, "building", share * share * share);
        if (is_hopeless(solver, share * share * share))
            break;
    }
    tryout_free(tryout);
    if (placed == plan->length) {
        solver->run->plan = plan;
        return;
    }
    solver->run->stopped = true;
    solver_adopt(solver, plan, decode_score(solver->shop, plan),
                 "stopping early: the remaining jobs follow in the rule's order");
}
