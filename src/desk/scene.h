/* What is on show: one step of one run, or a trial of one of that step's candidates.
 * The functions that move through the run return whether anything changed. */
#ifndef DESK_SCENE_H
#define DESK_SCENE_H

#include "desk/desk.h"
#include "shop/schedule.h"

typedef struct {
    const Shop *shop;  /* the one that the indexes below belong to */
    const Run *run;    /* never NULL; the steps' makespans are the history */
    const char *label; /* "DFF_N(100)", "saved plan", "plan kept", "baseline"... */
    bool provisional;  /* a stand-in, or the best so far, while a heuristic runs */
    bool preview;      /* of a change that is not made yet: see desk/commit.h */
    StepIndex step;
    Position trial; /* the candidate being walked; NONE when the step's own result is shown */

    const Schedule *schedule; /* never NULL; partial while a sequence is being built */
    const char *fault;        /* NULL, unless the checker rejects the schedule: a bug to show */
    Score score;              /* of that schedule */
    /* Since the step before; in a what-if, until the user steps, since the baseline. */
    Score change;
    Score bound;  /* for the whole shop */
    bool optimal; /* the schedule is whole, and proved best for the objective */
    Time horizon; /* above 0 and at least the makespan; the same for every step of a run */

    const Candidate *candidates; /* ascending by position; none for STEP_PLAN, or while pending */
    int candidate_count;
    bool candidates_pending; /* a big shop's are on their way from the background */

    JobIndex
        moving; /* the job being moved by hand (desk/by_hand.h), whose trials these are; or NONE */

    JobIndex job;     /* selected, or NONE */
    StageIndex stage; /* selected, or NONE */
    int serial;       /* changes whenever `schedule` does, for those who cache what they derive */
} Scene;

/* Works out whatever has changed since the last call, so moving many steps costs one redraw. */
const Scene *desk_scene(Desk *desk);

/* `step` is clamped to the run. Any trial ends. */
bool desk_go_to_step(Desk *desk, StepIndex step);
bool desk_step_by(Desk *desk, int steps);
/* Leaves the baseline and any trial, and goes to the step that produced the finished schedule,
 * which is also where a new run opens. */
void desk_show_answer(Desk *desk);
/* To the next (+1) or previous (-1) step that shortens a whole schedule. */
bool desk_go_to_improvement(Desk *desk, int direction);

/* Walks the step's candidates, round and round. With no trial yet, forward starts at the first
 * candidate and backward at the last. */
bool desk_walk_candidates(Desk *desk, int by);
/* Shows the trial at `position` if the step tried it; NONE ends the trial. */
bool desk_show_trial(Desk *desk, Position position);

/* Indexes of the scene's shop, or NONE. The selection follows them through edits. */
void desk_select_job(Desk *desk, JobIndex job);
void desk_select_stage(Desk *desk, StageIndex stage);

#endif
