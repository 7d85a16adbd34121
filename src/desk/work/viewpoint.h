/* Where the user is looking, and what has been worked out for it. It changes no document. */
#ifndef DESK_WORK_VIEWPOINT_H
#define DESK_WORK_VIEWPOINT_H

#include "desk/work/candidates.h"
#include "desk/version/version.h"

typedef struct {
    bool on_baseline; /* the baseline's chart is up, in place of the plan on show */
    bool flipped;     /* it has been, since the last change */
    Version preview;  /* likewise a change that is not made yet; without one its snapshot is NULL */
    Subject subject;
    Position trial;
    bool stepping;       /* the user has moved within this run */
    Identity job, stage; /* selected, or NONE */
    Subject drawn;       /* what `schedule` shows */
    Position drawn_trial;
    Schedule *schedule;
    bool sound; /* the checker passes it; else see `fault` */
    Problem fault;
    int serial; /* changes with `schedule` */
    Candidates candidates;
} Viewpoint;

Viewpoint *viewpoint_new(void);
void viewpoint_free(Viewpoint *viewpoint);

/* Leaves the baseline and any preview. */
void viewpoint_return(Viewpoint *viewpoint);
/* Turns to a run, at its result if it is another than before. */
void viewpoint_follow(Viewpoint *viewpoint, Snapshot *snapshot, SharedRun *run);
/* `step` is clamped to the run, and any trial ends. Returns whether anything changed. */
bool viewpoint_go_to_step(Viewpoint *viewpoint, StepIndex step);
void viewpoint_go_to_result(Viewpoint *viewpoint);
/* These are as desk_show_trial() and desk_walk_candidates() in desk/scene.h. */
bool viewpoint_show_trial(Viewpoint *viewpoint, Position position);
bool viewpoint_walk(Viewpoint *viewpoint, int by);
/* Brings the schedule and the candidates up to date. */
void viewpoint_work_out(Viewpoint *viewpoint, Waker *waker);

#endif
