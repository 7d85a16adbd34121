/* The document on the desk, as a value: a shop, its plans, and the text that a save starts from.
 * Editing, undo, saving, reloading, merging and recovery each take a version and give another.
 * Versions share what they hold, so a copy is cheap. Release each with version_free(). */
#ifndef DESK_VERSION_VERSION_H
#define DESK_VERSION_VERSION_H

#include "desk/version/edition.h"
#include "desk/version/planning.h"

typedef struct {
    Snapshot *snapshot;
    Objective written_objective; /* what a save writes: not one that only the options asked for */
    Planning planning;
    Edition *edition;
} Version;

/* With the file's plan, or else with its jobs in order until a heuristic has run. */
Version version_open(Edition *edition);
Version version_copy(const Version *version);
void version_free(Version *version);

/* Takes over `whole`, an edited copy of the shop. The kept plan is carried over. */
Version version_with_shop(const Version *version, Shop *whole);
/* Keeps and chooses `run`. */
void version_take_run(Version *version, SharedRun *run, Author author);
/* The same for a copy of `plan`. `origin` is as in a Step. */
void version_take_plan(Version *version, const Plan *plan, Author author, const char *origin);
/* What a later edition of the file holds, in its place. */
Version version_reloaded(const Version *version, Edition *edition);

/* The shop as a save writes it. It borrows everything: do not free it. */
Shop version_written_shop(const Version *version);

/* What goes into a file. `content` points into the version and into the rest of this. */
typedef struct {
    ShopContent content;
    Shop shop;
    Label by;
} Contents;

/* With the plan of `answer`, which must exist. */
void version_contents_with(const Version *version, Answer answer, Contents *contents);
/* With the chosen plan if `with_plan`, if the file has one, or if no heuristic brings it back. */
void version_contents(const Version *version, bool with_plan, Contents *contents);

#endif
