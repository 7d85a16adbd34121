/* Many heuristics on one shop, in the background on all cores. Each runs on one thread, the quick
 * ones first, and each can be cancelled. Call everything here from one thread. It cannot fail. */
#ifndef STUDY_COMPARISON_H
#define STUDY_COMPARISON_H

#include "solve/solve.h"
#include "study/lineup.h"

typedef struct Comparison Comparison;

typedef enum {
    ENTRY_WAITING,
    ENTRY_RUNNING,
    ENTRY_DONE,
    ENTRY_STOPPED,   /* cut short, with its best so far */
    ENTRY_CANCELLED, /* before it started */
    ENTRY_FAULTY,    /* the checker rejected its schedule: a bug */
} EntryState;

typedef struct {
    int index; /* in the lineup */
    Heuristic heuristic;
    EntryState state;
    double fraction; /* done so far, while it runs */
    const Run *run;  /* NULL until it ends; lasts as long as the comparison */
    double seconds;  /* of processor time */
    Time tardiness;  /* of its schedule, whatever the objective */
    int late_jobs;
} Entry;

static inline bool entry_has_ended(const Entry *entry)
{
    return entry->state != ENTRY_WAITING && entry->state != ENTRY_RUNNING;
}

typedef enum { ORDER_MAKESPAN, ORDER_TIME, ORDER_NAME, ORDER_TARDINESS } EntryOrder;

/* Best first, by the shop's objective. */
static inline EntryOrder order_of_objective(const Shop *shop)
{
    return shop->objective == OBJECTIVE_TARDINESS ? ORDER_TARDINESS : ORDER_MAKESPAN;
}

/* How things stand at one moment. The caller frees `entries`. */
typedef struct {
    const Shop *shop; /* the comparison's */
    Entry *entries;
    int count, ended;
    double fraction;   /* of all the work, roughly */
    Score bound;       /* the strongest known: `best` may raise it */
    Score best, worst; /* so far; SCORE_UNKNOWN while there is none */
    bool optimal;      /* no schedule beats `best` */
    Time longest;      /* of the makespans so far */
} Standings;

/* Copies the shop (which has no left-out jobs) and the lineup. Of the options, it heeds the seed,
 * the time limit (for each run) and the threads (how many run at once). */
Comparison *comparison_start(const Shop *shop, const Lineup *lineup, const SolveOptions *options);
/* Cancels what is left, and waits for that. NULL is allowed. */
void comparison_free(Comparison *comparison);

const Shop *comparison_shop(const Comparison *comparison);
/* Entries without a result come last, in the order that they will run. */
Standings comparison_standings(Comparison *comparison, EntryOrder order);
/* Waits a fraction of a second at most. Returns whether any entry has yet to end. */
bool comparison_busy(Comparison *comparison);
void comparison_cancel(Comparison *comparison, int index);
void comparison_cancel_all(Comparison *comparison);

/* "waiting", "running", "done", "stopped", "cancelled" or "faulty". */
const char *entry_state_name(EntryState state);

#endif
