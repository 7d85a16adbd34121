/* Between the desk and the disk: saving, exporting and reloading.
 * A failure fills in the Problem, and leaves both the files and the desk as they were. */
#ifndef DESK_SAVE_H
#define DESK_SAVE_H

#include "desk/desk.h"
#include "desk/disk/disk_file.h"

typedef enum {
    SAVE_DONE,
    SAVE_FAILED,
    SAVE_NEEDS_NAME,      /* a new shop, an import or an example: the Problem says which */
    SAVE_CHANGED_OUTSIDE, /* reload, merge, or save under another name */
    SAVE_WOULD_REPLACE,   /* another file has that name: ask, and call again with `replace` */
} SaveResult;

typedef struct {
    const char *path; /* NULL for the file that is open */
    bool replace;
    /* The plan is written anyway if the file has one, or if no heuristic would bring it back. */
    bool with_plan;
} SaveRequest;

/* NULL for a new shop and for standard input. */
const char *desk_path(const Desk *desk);
/* The shop as the file holds it, with the identities of the edited one. */
const Shop *desk_saved_shop(const Desk *desk);
bool desk_read_only(const Desk *desk);
/* What quitting would lose: edits, and plans made by hand or by a search. A save writes the plan on
 * show, and settles the other too until that is shown again. */
Loss desk_loss(const Desk *desk);
bool desk_unsaved(const Desk *desk);
/* Whether the file, as last read or written, holds a plan. */
bool desk_plan_saved(const Desk *desk);
/* Whether the open file may be written over, here or by an editor. */
bool desk_may_edit_file(const Desk *desk, Problem *problem);

/* After a save under another name, that is the file that is open. */
SaveResult desk_save(Desk *desk, SaveRequest request, Problem *problem);
/* Writes the finished schedule on show, in the format that the name ends in. */
SaveResult desk_export(Desk *desk, const char *path, bool replace, Problem *problem);
/* Appends a path like the open file's, but with `ending`, that no file has yet. */
void desk_suggest_path(const Desk *desk, const char *ending, Text *out);

/* Whether the file was seen to change since it was read; desk_update() keeps this up to date. */
bool desk_outdated(const Desk *desk);
/* The same, by reading the file now. */
bool desk_changed_outside(const Desk *desk);
/* Reads the file again, as a step that can be undone. */
bool desk_reload(Desk *desk, Problem *problem);
/* Reloads, and then makes the unsaved edits again on the new version, as in desk/version/merge.h.
 * The caller frees `clashes`. */
bool desk_merge(Desk *desk, Notices *clashes, Problem *problem);

#endif
