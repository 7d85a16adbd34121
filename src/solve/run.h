/* A run of a heuristic: its result, and a small record of each step. Any step's plan and
 * candidates are worked out again when wanted, so a run stays small.
 * A run belongs with the shop that it was made for. Release it with run_free(). */
#ifndef SOLVE_RUN_H
#define SOLVE_RUN_H

#include "shop/plan.h"
#include "solve/heuristic.h"
#include "solve/tryout.h"

typedef int StepIndex;

typedef enum {
    STEP_INSERT, /* NEH, Raj: a job joins the partial sequence */
    STEP_MOVE,   /* DFF: a job is taken out and tried elsewhere */
    STEP_PLAN,   /* a whole plan: a rule's order, a given plan, or a search's improvement */
} StepKind;

typedef struct {
    StepKind kind;
    Score score; /* after the step */
    /* STEP_INSERT and STEP_MOVE: */
    JobIndex job;     /* NONE for STEP_PLAN */
    StageIndex stage; /* the skip that earned a move; NONE otherwise, and for DFF_RI's random job */
    Position from;    /* where a moved job was; NONE otherwise */
    Position position; /* where the job is afterwards: `from` if it stays */
    Window tried;
    bool forced; /* the user chose the position */
    /* STEP_PLAN: */
    Plan *plan;
    const char *origin; /* a static phrase that ends "This plan comes from ..." */
} Step;

typedef struct {
    Heuristic heuristic;
    bool given; /* no heuristic made it: see run_of_plan() */
    Step *steps;
    int step_count, step_capacity; /* at least one step, even with no jobs */
    Plan *plan;                    /* the result: always whole, even when stopped early */
    Score score;
    /* No schedule has less tardiness, and none a shorter makespan. SCORE_UNKNOWN if the caller
     * declined it. */
    Score bound;
    bool proved;  /* a search has shown that no schedule is better, though the bound falls short */
    bool stopped; /* cut short by a request to stop, or by a time limit that it could not meet */
} Run;

/* A run of one step that shows a copy of a whole plan from elsewhere (a file, the user's hand). */
Run *run_of_plan(const Shop *shop, const Plan *plan, const char *origin);
/* The same, taking over a plan whose score and bound are already known. */
Run *run_of_known_plan(Plan *plan, Score score, Score bound, const char *origin);
Run *run_clone(const Run *run);
void run_free(Run *run);

/* Proved, for the objective and under all of the shop's rules. */
static inline bool run_is_optimal(const Run *run)
{
    return run->proved || score_equal(run->score, run->bound);
}

/* The score before `step`: zeros before the first. */
Score run_score_before(const Run *run, StepIndex step);
/* Whether the step improves a schedule that was already whole. */
bool run_step_improves(const Run *run, StepIndex step);

/* The caller frees what these return. */
Plan *run_plan_after(const Run *run, StepIndex step);
/* The plan if an insertion or a move had put its job at `position`. */
Plan *run_plan_of_trial(const Run *run, StepIndex step, Position position);
/* Every position tried, ascending, with its exact score; none for STEP_PLAN. */
Candidate *run_candidates(const Shop *shop, const Run *run, StepIndex step, int *count);

/* For heuristics: these append a step, taking over its plan. */
void run_append(Run *run, Step step);
void run_append_plan(Run *run, Plan *plan, Score score, const char *origin);

#endif
