#include "solve/decode.h"
#include "solve/solver.h"

void solve_by_search(Solver *solver)
{
    const Plan *start = solver->options.start;
    if (start)
        solver_adopt(solver, plan_clone(start), decode_makespan(solver->shop, start),
                     "the schedule that the search was given");
    else
        solve_by_dff(solver);
}
