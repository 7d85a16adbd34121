/* Making a change the current version, and going back and forth between versions. */
#include "desk/edit.h"
#include "desk/recovery.h"
#include "desk/state.h"

static bool differ(const Snapshot *a, const Snapshot *b)
{
    return a != b && !shop_equal(a->whole, b->whole);
}

void desk_settle(Desk *desk)
{
    desk->shop_unsaved = differ(desk->snapshot, desk->disk.saved);
    desk->baseline.differs = differ(desk->snapshot, desk->baseline.snapshot);
    running_resume(desk);
    recovery_note_change(desk);
}

/* Puts the current version on `history`, as the way back from `next`. */
static void leave_version(Desk *desk, History *history, Snapshot *next, const char *what)
{
    history_push(history, (Version){delta_between(next->whole, desk->snapshot->whole),
                                    planning_copy(&desk->planning), string_clone(what)});
    text_truncate(&desk->last_edit, 0);
    text_append(&desk->last_edit, what);
    desk->has_last_edit = true;
    desk->baseline.shown = false;
    desk->revision += next != desk->snapshot;
    snapshot_assign(&desk->snapshot, next);
}

void commit_shop(Desk *desk, Snapshot *snapshot, const Plan *plan, Author author, const char *what)
{
    running_interrupt(desk);
    history_free(&desk->redo);
    Snapshot *old = snapshot_hold(desk->snapshot);
    leave_version(desk, &desk->undo, snapshot, what);
    planning_carry_over(&desk->planning, old, snapshot);
    if (plan) {
        SharedRun *run = shared_run_of(run_of_plan(
            snapshot->shop, plan, author == AUTHOR_FILE ? SAVED_ORIGIN : "your earlier work"));
        planning_keep(&desk->planning, snapshot, run, author);
        desk->planning.answer = ANSWER_KEPT;
        shared_run_drop(run);
    }
    snapshot_drop(old);
    snapshot_drop(snapshot);
    desk_settle(desk);
}

void commit_plan(Desk *desk, SharedRun *run, Author author, const char *what)
{
    history_free(&desk->redo);
    leave_version(desk, &desk->undo, desk->snapshot, what);
    planning_keep(&desk->planning, desk->snapshot, run, author);
    desk->planning.answer = ANSWER_KEPT;
    desk_settle(desk);
}

static bool travel(Desk *desk, History *from, History *to)
{
    if (from->count == 0 && desk->running.errand == ERRAND_PLAN_AGAIN)
        return false;
    running_interrupt(desk);
    if (from->count == 0) {
        running_resume(desk);
        return false;
    }
    Version version = history_pop(from);
    Snapshot *next = version.delta.part
                         ? snapshot_of(delta_apply(&version.delta, desk->snapshot->whole))
                         : snapshot_hold(desk->snapshot);
    leave_version(desk, to, next, version.what);
    snapshot_drop(next);
    planning_free(&desk->planning);
    desk->planning = planning_copy(&version.planning);
    version_free(&version);
    const SharedRun *again = desk->planning.again;
    if (again && !heuristic_equal(again->run->heuristic, desk->heuristic))
        shared_run_assign(&desk->planning.again, NULL);
    desk_settle(desk);
    return true;
}

bool desk_undo(Desk *desk)
{
    return travel(desk, &desk->undo, &desk->redo);
}

bool desk_redo(Desk *desk)
{
    return travel(desk, &desk->redo, &desk->undo);
}

const char *desk_take_last_edit(Desk *desk)
{
    const bool has_edit = desk->has_last_edit;
    desk->has_last_edit = false;
    return has_edit ? text_string(&desk->last_edit) : NULL;
}
