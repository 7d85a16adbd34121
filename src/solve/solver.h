/* What every heuristic works with: the shop, the run that it is filling, and when to stop.
 * Only solve/ sees this. A heuristic leaves its steps and a whole plan in the run. */
#ifndef SOLVE_SOLVER_H
#define SOLVE_SOLVER_H

#include "solve/solve.h"
#include "solve/tryout.h"

typedef struct {
    const Shop *shop;
    Heuristic heuristic;
    SolveOptions options;
    Run *run;
    Limit limit;
    double began, next_report; /* on clock_now() */
    /* The part of the progress bar that the phase in hand fills; `best` goes by the clock. */
    double bar_from, bar_to;
    Score reported; /* that of the last plan reported */
} Solver;

typedef void Method(Solver *solver);

Method solve_by_rule, solve_by_insertion, solve_by_dff, solve_by_waiting, solve_by_annealing,
    solve_by_scatter, solve_by_search;

/* Whether to give up now. Marks the run as stopped if so. */
bool solver_stopping(const Solver *solver);
/* Tells the caller, if it is time to, how much of this phase is done and the run's plan so far. */
void solver_report(Solver *solver, const char *phase, double fraction);
/* The user's choice for the next step, if it is within a sequence of `length`; else NONE. */
Position solver_choice(const Solver *solver, int length);
Tryout *solver_tryout(const Solver *solver);
/* Makes `plan` the run's, and records it as a step. */
void solver_adopt(const Solver *solver, Plan *plan, Score score, const char *origin);
/* Adopts a copy of a whole forward sequence if it is the first or the best so far. */
void solver_offer(const Solver *solver, const JobIndex *sequence, Score score, const char *origin);

/* What NEH decodes on this shop, counted in whole sequences: the rivals' yardstick. */
double solver_neh_cost(const Solver *solver);

#endif
