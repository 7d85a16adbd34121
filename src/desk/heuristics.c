/* The commands of desk/desk.h that concern the shop on the desk and the heuristic run on it. */
#include "desk/parts.h"

const Shop *desk_shop(const Desk *desk)
{
    return desk_workspace(desk)->history.current.snapshot->shop;
}

const Run *desk_run(const Desk *desk)
{
    const Version shown = workspace_shown(desk_workspace(desk));
    return planning_run(&shown.planning)->run;
}

int desk_revision(const Desk *desk)
{
    return desk_workspace(desk)->history.revision;
}

SolveOptions desk_solve_options(const Desk *desk)
{
    return desk_workspace(desk)->options;
}

Heuristic desk_heuristic(const Desk *desk)
{
    return desk_workspace(desk)->heuristic;
}

void desk_solve(Desk *desk, Heuristic heuristic)
{
    workspace_turn_to(desk_workspace(desk), heuristic, NULL);
    desk_settle(desk);
}

void desk_adopt(Desk *desk, const Run *run)
{
    SharedRun *copy = shared_run_of(run_clone(run));
    workspace_turn_to(desk_workspace(desk), copy->run->heuristic, copy);
    shared_run_drop(copy);
    desk_settle(desk);
}

void desk_improve(Desk *desk)
{
    workspace_improve(desk_workspace(desk));
    desk_settle(desk);
}

bool desk_busy(const Desk *desk, Activity *activity)
{
    const BackgroundTask *task = desk_workspace(desk)->runner.task;
    if (task && activity)
        *activity = solving_activity(task);
    return task;
}

void desk_cancel(Desk *desk)
{
    BackgroundTask *task = desk_workspace(desk)->runner.task;
    if (task)
        task_stop(task);
}

void desk_stop_searching(Desk *desk)
{
    if (!workspace_provisional(desk_workspace(desk)))
        return;
    workspace_stop_searching(desk_workspace(desk));
    desk_settle(desk);
}
