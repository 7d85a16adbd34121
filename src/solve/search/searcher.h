/* What the threads of `best` share, and what each keeps for itself.
 *
 * The search goes in rounds. In each, every searcher works alone until the round's end.
 * Time is read from the clock, and a searcher then shares an improvement at once. Under a work
 * budget it is counted in work instead, and improvements are shared only between rounds, so that
 * the run repeats exactly. A unit of work is about a nanosecond on a recent processor. */
#ifndef SOLVE_SEARCH_SEARCHER_H
#define SOLVE_SEARCH_SEARCHER_H

#include "base/random.h"
#include "solve/engine/timetable.h"
#include "solve/flow/flow.h"
#include "solve/plant/plant.h"
#include "solve/solver.h"

#include <pthread.h>

#define SECONDS_A_UNIT 1e-9

typedef enum { FORWARD, BACKWARD } Direction;

/* A whole plan that is not a backward one, and the technique that found it. */
typedef struct {
    Plan *plan;
    Score score;
    const char *origin;
} Find;

typedef struct {
    Solver *solver;
    /* The shop, packed for each kind of technique that suits it; the others are NULL. */
    Model *models[2]; /* a direction */
    Plant *plant;
    Flow *flow;
    int operation_count;
    double mean_time; /* of an operation: a Time */
    bool by_work;
    double began;         /* on clock_now() */
    double seconds;       /* that each searcher has, by the clock or in work */
    double chore_seconds; /* to set up or convert one schedule, which cannot be interrupted */
    Score bound;
    pthread_mutex_t lock; /* guards `best` while a round is on */
    Find best;
    atomic_bool solved;   /* `best` meets the bound or is proved optimal */
    StepIndex first_step; /* of those that the search adds to the run */
    double next_record;
} Search;

typedef struct {
    Search *search;
    Random random;
    int64_t work;
    bool on_solving_thread;
    Find best;          /* the best that it knows of */
    bool proved;        /* nothing is better than that */
    Plan *sequences[2]; /* a direction: where the last search of sequences ended, or NULL */
    int cycles;         /* run so far; they take turns at each direction */
    /* With models: what a technique starts from and leaves its own best in; forward. */
    Timetable current;
} Searcher;

Searcher searcher_new(Search *search, int number);
void searcher_free(const Searcher *searcher);

/* Seconds since the search began. */
double searcher_now(const Searcher *searcher);
/* Whether to go on working until `until`. Call it every millisecond or so. */
bool searcher_continues(Searcher *searcher, double until);
/* Takes over the plan, and keeps it if it is the best yet. */
void searcher_offer(Searcher *searcher, Find find);
/* Trades bests with the other searchers. Between rounds, or at any time when going by the clock. */
void searcher_share(Searcher *searcher);

/* These two go between plans and `current`. */
void searcher_take(Searcher *searcher, const Plan *plan);
void searcher_offer_current(Searcher *searcher, const char *origin);
/* The bound on the makespan, in ticks of the models. */
Tick search_bound_ticks(const Search *search);

/* On the solving thread: adds the shared best to the run as a step, if it is new. */
void search_record(Search *search);

#endif
