/* The makespans of every position of one job, worked out when they are shown: at once for a small
 * shop, in the background for a big one. Start from `Candidates candidates = {0};`. */
#ifndef DESK_WORK_CANDIDATES_H
#define DESK_WORK_CANDIDATES_H

#include "desk/version/shared.h"
#include "desk/work/task.h"

/* A step of a run or, if `moving` is not NONE, that job moved by hand in the run's result. */
typedef struct {
    Snapshot *snapshot;
    SharedRun *run;
    StepIndex step;
    JobIndex moving;
} Subject;

bool subject_equal(const Subject *a, const Subject *b);
/* Makes *holder hold the shop and run of `subject`, or nothing for NULL. */
void subject_assign(Subject *holder, const Subject *subject);
/* The positions that there are to try. */
Window subject_window(const Subject *subject);
/* The plan with the job at `trial`, or the subject's own for NONE. The caller frees it. */
Plan *subject_plan(const Subject *subject, Position trial);

typedef struct {
    Subject subject;
    Candidate *list;
    int count;
    bool pending;
    BackgroundTask *task; /* at most one at a time, so that a held key does not pile up threads */
} Candidates;

/* Call it again when the waker wakes, for as long as they are pending. */
void candidates_want(Candidates *candidates, Waker *waker, const Subject *subject);
void candidates_free(Candidates *candidates);

#endif
