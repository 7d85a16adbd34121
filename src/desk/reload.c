/* Taking in what someone else, or the user's editor, has done to the file. */
#include "desk/merge.h"
#include "desk/save.h"
#include "desk/state.h"
#include "solve/adapt.h"

#include <sys/stat.h>

/* A pipe can be read only once. */
static bool can_read_again(const Desk *desk)
{
    struct stat status;
    return desk_path(desk) && (stat(desk_path(desk), &status) != 0 || S_ISREG(status.st_mode));
}

bool desk_changed_outside(const Desk *desk)
{
    return can_read_again(desk) && disk_file_changed_outside(&desk->disk);
}

static bool read_again(const Desk *desk, DiskFile *fresh, Problem *problem)
{
    if (!can_read_again(desk)) {
        problem_set(problem, "this shop has no file to read again");
        return false;
    }
    return disk_file_read(fresh, desk_path(desk), &desk->read, desk->disk.saved->whole,
                          desk->snapshot->whole->next_id, problem);
}

static void turn_to_file(Desk *desk, const DiskFile *fresh, bool take_plan)
{
    running_interrupt(desk);
    disk_file_free(&desk->disk);
    desk->disk = *fresh;
    desk->diverged = false;
    commit_shop(desk, snapshot_hold(fresh->saved), take_plan ? fresh->file.plan : NULL, AUTHOR_FILE,
                "the file reloaded");
}

bool desk_reload(Desk *desk, Problem *problem)
{
    DiskFile fresh = {0};
    if (!read_again(desk, &fresh, problem))
        return false;
    if (fresh.fingerprint == desk->disk.fingerprint && !desk_unsaved(desk)) {
        disk_file_free(&fresh);
        return true;
    }
    turn_to_file(desk, &fresh, true);
    if (!fresh.file.plan) {
        desk->planning.author = AUTHOR_HEURISTIC;
        desk_choose_answer(desk, ANSWER_AGAIN);
    }
    return true;
}

bool desk_merge(Desk *desk, int *clashes, Problem *problem)
{
    if (desk->diverged)
        return problem_set(problem, "the recovered edits began from a version that is gone");
    DiskFile fresh = {0};
    if (!read_again(desk, &fresh, problem))
        return false;
    Shop *merged = shop_merged(desk->disk.saved->whole, desk->snapshot->whole, fresh.saved->whole,
                               clashes, problem);
    if (!merged) {
        disk_file_free(&fresh);
        return false;
    }
    running_interrupt(desk);
    const Author author = desk->planning.author;
    const bool my_plan = desk->planning.answer == ANSWER_KEPT && author >= AUTHOR_SEARCH;
    Snapshot *snapshot = snapshot_of(merged);
    Plan *plan = my_plan
                     ? plan_carry_over(desk->planning.order, desk->snapshot->whole, snapshot->shop)
                     : NULL;
    turn_to_file(desk, &fresh, !my_plan);
    commit_shop(desk, snapshot, plan, author, "your edits merged into the reloaded file");
    plan_free(plan);
    return true;
}
