/* The history of the document, kept in step with the heuristic that runs in the background and with
 * the baseline. It knows neither the file nor the screen. Others read its fields, and change them
 * only through these functions. */
#ifndef DESK_WORK_WORKSPACE_H
#define DESK_WORK_WORKSPACE_H

#include "desk/work/results.h"
#include "desk/work/runner.h"

typedef struct {
    History history;
    Baseline baseline;
    Runner runner;
    Heuristic heuristic; /* that plans again after an edit */
    SolveOptions options;
    int searches;         /* so far: each takes another seed, so that asking again is worth while */
    StepIndex taken_step; /* where a candidate was just taken, until the view asks; else NONE */
    News *news;
} Workspace;

/* Takes over `first`, borrows the waker and the news, and starts the heuristic if it is wanted. */
Workspace *workspace_new(Version first, Heuristic heuristic, SolveOptions options, Waker *waker,
                         News *news);
void workspace_free(Workspace *workspace);

/* THE answer to "which plan is on show?": the current version, with a running heuristic's best so
 * far in the place that it is about to take. The chart, saving, exporting, recovery and the
 * question at quitting all go by its planning_run(). It is borrowed: neither free nor copy it. */
Version workspace_shown(const Workspace *workspace);
/* Whether a running heuristic is about to replace the plan on show. */
bool workspace_provisional(const Workspace *workspace);
/* The strongest bound known for the current shop, and whether `score` is proved best for it. */
Score workspace_bound(const Workspace *workspace);
bool workspace_proves(const Workspace *workspace, Score score);

/* Takes in progress, or the result if it comes within `patience` seconds. */
void workspace_collect(Workspace *workspace, double patience);
/* Ends any heuristic, and gives the current version, which now holds the plan that was on show.
 * Follow it with workspace_commit() or workspace_resume(). */
const Version *workspace_halt(Workspace *workspace);
void workspace_resume(Workspace *workspace);
/* Ends a search that is changing the plan on show, and keeps that plan. */
void workspace_stop_searching(Workspace *workspace);

/* Takes over `next`, which was made from what workspace_halt() gave. */
void workspace_commit(Workspace *workspace, Version next, const char *what);
/* Undoes for -1 and redoes for +1. Returns false if there is nothing to do. */
bool workspace_travel(Workspace *workspace, int direction);
/* The current version was saved as `edition`. */
void workspace_note_saved(Workspace *workspace, Edition *edition);
void workspace_choose(Workspace *workspace, Answer answer);
void workspace_pin_baseline(Workspace *workspace);

/* Shows another heuristic's answer: `run`, or with NULL one that is made in the background. */
void workspace_turn_to(Workspace *workspace, Heuristic heuristic, SharedRun *run);
void workspace_improve(Workspace *workspace);
/* Runs `heuristic` with the choices, of which the last is the new one. */
void workspace_take(Workspace *workspace, Heuristic heuristic, const Choice *choices, int count);
StepIndex workspace_take_step(Workspace *workspace);

#endif
