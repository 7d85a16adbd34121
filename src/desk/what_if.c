#include "desk/state.h"

WhatIf desk_what_if(const Desk *desk)
{
    const Planning *planning = &desk->planning;
    const Baseline *baseline = &desk->baseline;
    const Run *kept = planning->kept->run;
    return (WhatIf){.active = baseline->pinned || baseline->differs ||
                              !plan_equal(kept->plan, baseline->run->run->plan),
                    .edited = baseline->differs,
                    .baseline = baseline->run->run->score.makespan,
                    .kept = kept->score.makespan,
                    .again = planning->again ? planning->again->run->score.makespan : 0,
                    .again_known = planning->again,
                    .author = planning->author,
                    .answer = planning->answer,
                    .on_baseline = baseline->shown};
}

const Shop *desk_baseline_shop(const Desk *desk)
{
    return desk->baseline.snapshot->whole;
}

void desk_flip_baseline(Desk *desk)
{
    desk->baseline.shown = !desk->baseline.shown;
}

void desk_choose_answer(Desk *desk, Answer answer)
{
    desk->baseline.shown = false;
    desk->planning.answer = answer;
    desk_settle(desk);
}

void desk_pin_baseline(Desk *desk)
{
    desk_stop_searching(desk);
    Baseline *baseline = &desk->baseline;
    snapshot_assign(&baseline->snapshot, desk->snapshot);
    shared_run_assign(&baseline->run, running_current(desk));
    baseline->pinned = true;
    baseline->shown = false;
    if (baseline->run != desk->planning.kept)
        planning_keep(&desk->planning, desk->snapshot, baseline->run, AUTHOR_HEURISTIC);
    desk_settle(desk);
}
