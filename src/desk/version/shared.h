/* Shops and runs that never change, shared by the screen, the undo history and background work.
 * Each holder drops what it holds, on any thread. Holding or dropping NULL does nothing. */
#ifndef DESK_VERSION_SHARED_H
#define DESK_VERSION_SHARED_H

#include "solve/run.h"

#include <stdatomic.h>

typedef struct {
    atomic_int holders;
    Shop *whole; /* with its left-out jobs */
    Shop *shop;  /* without them */
} Snapshot;

typedef struct {
    atomic_int holders;
    Run *run;
} SharedRun;

/* Takes over `whole`. */
Snapshot *snapshot_of(Shop *whole);
Snapshot *snapshot_hold(Snapshot *snapshot);
void snapshot_drop(Snapshot *snapshot);
/* Drops what *holder holds, and makes it hold `snapshot`. */
void snapshot_assign(Snapshot **holder, Snapshot *snapshot);

/* Takes over `run`. */
SharedRun *shared_run_of(Run *run);
/* A run of one step, like run_of_plan() but with a bound that is quick enough for every key press.
 * Takes over `plan`. */
SharedRun *shared_run_of_plan(const Shop *shop, Plan *plan, const char *origin);
SharedRun *shared_run_hold(SharedRun *shared);
void shared_run_drop(SharedRun *shared);
void shared_run_assign(SharedRun **holder, SharedRun *shared);

#endif
