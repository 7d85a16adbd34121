/* The parts of a desk, for the files of this folder that carry out the user's commands. Each takes
 * only the parts that it needs, and no part knows the desk or calls back into it. */
#ifndef DESK_PARTS_H
#define DESK_PARTS_H

#include "desk/disk/autosave.h"
#include "desk/disk/offer.h"
#include "desk/scene.h"
#include "desk/values/skipped.h"
#include "desk/work/viewpoint.h"
#include "desk/work/workspace.h"

/* What desk_scene() hands out. */
typedef struct {
    Scene scene;
    Label label;
} SceneRoom;

Workspace *desk_workspace(const Desk *desk);
DiskFile *desk_disk_file(const Desk *desk);
/* As it was left: see desk_look(). */
Viewpoint *desk_viewpoint(const Desk *desk);
Autosave *desk_autosave(const Desk *desk);
RecoveryOffer *desk_offer(Desk *desk);
SkippedTimes *desk_skipped_times(Desk *desk);
SceneRoom *desk_scene_room(Desk *desk);

/* The viewpoint, turned to the plan on show, or to the baseline or the preview if one is up. */
Viewpoint *desk_look(Desk *desk);
/* Ends every command that changes the workspace: the view returns to the plan on show, and the
 * recovery file follows. */
void desk_settle(Desk *desk);
/* The same for one that has read or written the file. */
void desk_settle_file(Desk *desk);

#endif
