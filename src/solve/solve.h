/* Runs a heuristic on a shop. The viewer, the commands and the tests all come through here.
 * It only reads the shop, so any number of threads may solve at once. It cannot fail. */
#ifndef SOLVE_SOLVE_H
#define SOLVE_SOLVE_H

#include "solve/engine/engine.h"
#include "solve/run.h"

#include <stdatomic.h>

#define DEFAULT_SEARCH_SECONDS 2.0

typedef struct {
    const char *phase; /* static: "building", "improving", "searching" */
    double fraction;   /* of the whole run, from 0 to 1 */
    Score score;       /* of the best whole plan so far; SCORE_UNKNOWN while there is none */
    Score bound;       /* may be SCORE_UNKNOWN */
    const Plan *plan;  /* that plan, if better than the last reported; valid during the call */
} Progress;

/* At step `step`, put the job at `position` whatever the heuristic thinks, then carry on. */
typedef struct {
    StepIndex step;
    Position position;
} Choice;

/* All zeros is a good default. The engine and, except for `best`, the threads never change the
 * result. */
typedef struct {
    uint64_t seed;
    int threads;       /* 0 for every core; with 1, all work is done on the calling thread */
    double time_limit; /* seconds; 0 for none, which for `best` is DEFAULT_SEARCH_SECONDS */
    /* `best` only: stop after this many million units of work instead of by the clock. The same
     * seed, threads and work then give the same run. */
    double work_limit;
    const Plan *start; /* `best` only: improve this whole plan instead of DFF's */
    const Choice *choices;
    int choice_count;
    Engine engine;
    bool without_bound; /* leave Run.bound unknown, for timing; not for `best` */
    /* Set it from any thread or a signal handler to end the run soon with its best so far. */
    const atomic_bool *stop;
    /* Called on the solving thread, at most about 30 times a second; never for a quick run. */
    void (*on_progress)(void *context, const Progress *progress);
    void *context;
} SolveOptions;

/* `shop` must have no left-out jobs. `options` may be NULL. The caller frees the run. */
Run *solve(const Shop *shop, Heuristic heuristic, const SolveOptions *options);

#endif
