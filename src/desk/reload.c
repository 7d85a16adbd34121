/* Taking in what someone else, or the user's editor, has done to the file. */
#include "desk/version/merge.h"
#include "desk/parts.h"
#include "desk/save.h"

static Edition *read_again(const Desk *desk, Problem *problem)
{
    return disk_file_read_again(desk_disk_file(desk), &desk_workspace(desk)->history.current,
                                problem);
}

static void turn_to(Desk *desk, Edition *fresh)
{
    Workspace *workspace = desk_workspace(desk);
    workspace_commit(workspace, version_reloaded(workspace_halt(workspace), fresh),
                     "the file reloaded");
    disk_file_accept(desk_disk_file(desk), fresh);
}

bool desk_reload(Desk *desk, Problem *problem)
{
    Edition *fresh = read_again(desk, problem);
    if (!fresh)
        return false;
    const Edition *own = desk_workspace(desk)->history.current.edition;
    if (fresh->fingerprint != desk_disk_file(desk)->edition->fingerprint ||
        fresh->fingerprint != own->fingerprint || desk_unsaved(desk))
        turn_to(desk, fresh);
    edition_drop(fresh);
    desk_settle_file(desk);
    return true;
}

bool desk_merge(Desk *desk, Notices *clashes, Problem *problem)
{
    Workspace *workspace = desk_workspace(desk);
    const DiskFile *disk = desk_disk_file(desk);
    if (disk->diverged)
        return problem_set(problem, "the recovered edits began from a version that is gone");
    Edition *fresh = read_again(desk, problem);
    if (!fresh)
        return false;
    const Version *mine = workspace_halt(workspace);
    const Loss loss = disk_file_loss(disk, mine);
    Version merged;
    const bool ok = version_merged(disk->edition, mine, loss.plan || loss.other_plan, fresh,
                                   &merged, clashes, problem);
    if (ok) {
        turn_to(desk, fresh);
        workspace_halt(workspace);
        workspace_commit(workspace, merged, "your edits merged into the reloaded file");
        desk_settle_file(desk);
    } else {
        workspace_resume(workspace);
        desk_settle(desk);
    }
    edition_drop(fresh);
    return ok;
}
