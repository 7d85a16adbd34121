/* The one heuristic that runs in the background at a time. It knows nothing of what becomes of its
 * results. Start from `Runner runner = {.waker = waker};`, and end with runner_end(). */
#ifndef DESK_WORK_RUNNER_H
#define DESK_WORK_RUNNER_H

#include "desk/work/solving.h"

typedef enum {
    PURPOSE_PLAN_AGAIN, /* its result is the heuristic's answer */
    PURPOSE_IMPROVE,    /* these two replace the plan that is kept */
    PURPOSE_TAKE,
} Purpose;

typedef struct {
    Waker *waker;
    BackgroundTask *task; /* NULL while no heuristic runs */
    Purpose purpose;
    Score before;    /* of the plan on show when it set out */
    Choice choice;   /* PURPOSE_TAKE: the candidate */
    SharedRun *best; /* so far, once that is better than `before`; else NULL */
    bool slow;       /* the last one was not worth waiting for */
} Runner;

/* None may be running. Returns how many seconds its result is worth waiting for. */
double runner_start(Runner *runner, Purpose purpose, Snapshot *snapshot, Score before,
                    Heuristic heuristic, const SolveOptions *options);
/* Takes in progress. Gives the result if it comes within `patience` seconds, for the caller to
 * drop after runner_end(); else NULL. */
SharedRun *runner_collect(Runner *runner, double patience);
/* Walks away from the heuristic, if one is running, and from its best so far. */
void runner_end(Runner *runner);

#endif
