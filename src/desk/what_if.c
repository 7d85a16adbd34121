#include "desk/what_if.h"

#include "desk/parts.h"

WhatIf desk_what_if(const Desk *desk)
{
    const Workspace *workspace = desk_workspace(desk);
    const Version *version = &workspace->history.current;
    const Planning *planning = &version->planning;
    const Baseline *baseline = &workspace->baseline;
    const bool known = planning->again && !planning->again_due;
    WhatIf what_if = {.active = baseline_matters(baseline, version),
                      .edited = baseline->differs,
                      .baseline = baseline->run->run->score,
                      .kept = planning->kept->run->score,
                      .again = known ? planning->again->run->score : SCORE_UNKNOWN,
                      .author = planning->author,
                      .carried = planning->carried,
                      .answer = planning->answer,
                      .on_baseline = desk_viewpoint(desk)->on_baseline};
    const Objective objective = version->snapshot->shop->objective;
    if (objective != baseline->snapshot->shop->objective)
        what_if.baseline.tardiness = objective == OBJECTIVE_TARDINESS ? baseline->tardiness : 0;
    return what_if;
}

const Shop *desk_baseline_shop(const Desk *desk)
{
    return desk_workspace(desk)->baseline.snapshot->whole;
}

void desk_flip_baseline(Desk *desk)
{
    Viewpoint *viewpoint = desk_viewpoint(desk);
    const bool was_on = viewpoint->on_baseline;
    viewpoint_return(viewpoint);
    viewpoint->on_baseline = !was_on;
    viewpoint->flipped = true;
}

void desk_choose_answer(Desk *desk, Answer answer)
{
    workspace_choose(desk_workspace(desk), answer);
    desk_settle(desk);
    desk_viewpoint(desk)->flipped = true;
}

void desk_pin_baseline(Desk *desk)
{
    workspace_pin_baseline(desk_workspace(desk));
    desk_settle(desk);
}
