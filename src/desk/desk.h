/* What the user is working on: a shop, the run on show, and the work going on in the background.
 * It knows nothing of the screen. All calls come from one thread, and none waits for long.
 *
 * The event loop polls desk_wake_fd(), calls desk_update() when that is readable, and draws
 * desk_scene() (desk/scene.h). Pointers that the desk hands out last until the next call that
 * takes a Desk that is not const. */
#ifndef DESK_DESK_H
#define DESK_DESK_H

#include "format/shop_file.h"
#include "solve/solve.h"
#include "desk/work/activity.h"

typedef struct Desk Desk;

/* All zeros is a good default. What `read` points to must outlive the desk. */
typedef struct {
    ReadOptions read;
    const Heuristic *heuristic; /* NULL: the file's saved plan if it has one, else the default */
    SolveOptions solve;         /* only the seed, threads, limits and engine are used */
    bool read_only;             /* what-ifs work, but the file is never written */
    bool example;               /* a bundled shop: saving asks for another name */
} DeskOptions;

/* A NULL `path` starts a new shop, with one job and one stage and no time yet; "-" reads standard
 * input. `options` may be NULL. Gives NULL if the file cannot be read. */
Desk *desk_open(const char *path, const DeskOptions *options, Problem *problem);
/* Does not wait for background work. Unsaved edits stay in the recovery file. NULL is ignored. */
void desk_close(Desk *desk);

/* Whether it began as a new shop and has not been saved. */
bool desk_is_new(const Desk *desk);
/* The file's name without its folder, or "new shop". */
const char *desk_title(const Desk *desk);
/* What the reader had to say about the file, such as that its plan no longer fits. */
const Notices *desk_notices(const Desk *desk);
/* The shop as edited so far, without left-out jobs: what a heuristic would be given now. */
const Shop *desk_shop(const Desk *desk);
/* The finished plan on show, for that shop, whichever of its steps the scene is at. */
const Run *desk_run(const Desk *desk);
/* Changes whenever desk_shop() does, so that results for an older shop can be told. */
int desk_revision(const Desk *desk);
/* The seed, threads and limits that the desk solves with. */
SolveOptions desk_solve_options(const Desk *desk);

/* Readable when background work has something new. It stays silent while the desk is idle. */
int desk_wake_fd(const Desk *desk);
/* Takes in what background work has finished. Returns whether there is anything to redraw. */
bool desk_update(Desk *desk);
/* A sentence on how background work ended, given once; NULL if there is none. */
const char *desk_take_news(Desk *desk);

/* The heuristic that plans again after an edit. */
Heuristic desk_heuristic(const Desk *desk);
/* Runs a heuristic in the background, in place of any that is running, and shows its result. */
void desk_solve(Desk *desk, Heuristic heuristic);
/* Searches on from the schedule on show with `best`. The scene follows each improvement. */
void desk_improve(Desk *desk);
/* Shows a copy of a finished run that was made elsewhere for desk_shop(). */
void desk_adopt(Desk *desk, const Run *run);

/* Whether a heuristic is running. `activity` may be NULL. */
bool desk_busy(const Desk *desk, Activity *activity);
/* Asks it to stop. Its best so far arrives as any result does, if that beats the plan on show. */
void desk_cancel(Desk *desk);
/* Ends a search at once and keeps the plan on show, for when the plan must hold still. */
void desk_stop_searching(Desk *desk);

#endif
