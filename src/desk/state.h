/* The inside of the desk, for the files of this folder alone. */
#ifndef DESK_STATE_H
#define DESK_STATE_H

#include "desk/candidates.h"
#include "desk/disk_file.h"
#include "desk/history.h"
#include "desk/scene.h"

#define SAVED_ORIGIN "the file, where it was saved"

typedef enum {
    ERRAND_PLAN_AGAIN, /* its result is the heuristic's answer */
    ERRAND_IMPROVE,    /* these two replace the plan that is kept */
    ERRAND_TAKE,
} Errand;

typedef struct {
    Task *task; /* NULL while no heuristic runs */
    Errand errand;
    SharedRun *best; /* so far; may be NULL */
    Time before;     /* the makespan that an improve or a taken candidate set out from */
    Choice choice;   /* the candidate taken */
    int searches;    /* so far: each takes another seed, so that asking again is worth while */
    bool slow;       /* the last one was not worth waiting for */
} Running;

typedef struct {
    Snapshot *snapshot;
    SharedRun *run;
    bool pinned;
    bool shown;
    bool differs; /* from the edited shop */
} Baseline;

/* Where the user is looking, and what has been worked out for it. */
typedef struct {
    Subject subject;
    Position trial;
    bool stepping;       /* the user has moved within this run */
    Identity job, stage; /* selected, or NONE */
    Subject drawn;       /* what `schedule` shows */
    Position drawn_trial;
    Schedule *schedule;
    Problem fault;
    Candidates candidates;
    Label label;
    Scene scene;
} Viewpoint;

/* A time that a skip replaced, to bring back when the skip is toggled off. */
typedef struct {
    Identity job, stage;
    Time time;
} SkippedTime;

struct Desk {
    Bell *bell;
    ReadOptions read;
    char *machines; /* owns read.machines */
    SolveOptions solve;
    Heuristic heuristic;

    DiskFile disk;
    bool read_only, example, from_stdin;
    bool diverged; /* edits were recovered that began from another version of the file */
    struct Recovery *recovery;

    Snapshot *snapshot;
    Planning planning;
    int revision;
    bool shop_unsaved;
    History undo, redo;
    Text last_edit;
    bool has_last_edit;
    SkippedTime *skipped;
    int skipped_count, skipped_capacity;

    Baseline baseline;
    Running running;
    Viewpoint viewpoint;
    Text news;
    bool has_news;
};

/* desk.c */
void desk_announce(Desk *desk, const char *format, ...) PRINTF_LIKE(2, 3);
/* The strongest bound known for the edited shop. */
Time desk_bound(const Desk *desk);

/* running.c */
/* The chosen answer, or the running heuristic's best so far if that is about to replace it. */
SharedRun *running_current(const Desk *desk);
void running_start(Desk *desk, Errand errand, Heuristic heuristic, const SolveOptions *options);
/* Starts the heuristic if its answer is missing and wanted. */
void running_resume(Desk *desk);
/* Takes in progress, or the result if it comes within `patience` seconds. */
void running_collect(Desk *desk, double patience);
/* Stops at once. A search leaves its best so far behind as the kept plan. */
void running_interrupt(Desk *desk);

/* undo.c: every change of the shop or of the kept plan goes through these. */
/* Takes over a hold on `snapshot`. A `plan` for it, if not NULL, becomes the one that is kept. */
void commit_shop(Desk *desk, Snapshot *snapshot, const Plan *plan, Author author, const char *what);
void commit_plan(Desk *desk, SharedRun *run, Author author, const char *what);
/* Brings up to date whatever follows from the shop, the plans, the baseline and the file. */
void desk_settle(Desk *desk);

/* edit.c */
/* Takes over `shop`, and commits it if it is within the limits and changes anything. */
bool commit_draft(Desk *desk, Shop *shop, Problem *problem, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* scene.c */
/* Turns to the run that is now on show, at its result if it is another than before. */
Viewpoint *viewpoint_follow(Desk *desk);
void viewpoint_free(Viewpoint *viewpoint);

/* save.c */
/* What a save would write; `by` gives room for the plan's author. */
ShopContent content_to_save(const Desk *desk, bool with_plan, Label *by);

#endif
