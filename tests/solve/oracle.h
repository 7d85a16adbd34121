/* Slow, obvious answers for the solver's tests to compare with. They share no code with it. */
#ifndef TESTS_SOLVE_ORACLE_H
#define TESTS_SOLVE_ORACLE_H

#include "solve/run.h"

/* The forward makespan of a sequence of up to 400 jobs, straight from the definition. */
Time oracle_makespan(const Shop *shop, const JobIndex *sequence, int length);
/* The true optimum of a shop of up to 10 jobs and 8 stages, by branch and bound on every stage's
 * order. */
Time oracle_optimum(const Shop *shop);
/* The same, filling in such a schedule's starts at [stage * job_count + job]. */
Time oracle_schedule(const Shop *shop, Time *starts);

/* Fails the test unless the run's plan is whole and feasible, has the run's makespan, is where
 * its steps lead, and is no shorter than its bound. */
void assert_sound(const Shop *shop, const Run *run);
void assert_same_run(const Run *a, const Run *b);
Heuristic named(const char *name);

#endif
