#include "desk/version/merge.h"

static bool plan_changed(const Edition *base, const Edition *theirs)
{
    Plan *old = edition_plan_for(base, theirs->snapshot);
    const bool changed = !theirs->file.plan_stale && !plan_equal(old, theirs->file.plan);
    plan_free(old);
    return changed;
}

bool version_merged(const Edition *base, const Version *mine, bool own_plan, Edition *theirs,
                    Version *merged, Notices *clashes, Problem *problem)
{
    const Shop shops[] = {edition_written_shop(base), version_written_shop(mine),
                          edition_written_shop(theirs)};
    Shop *shop = shop_merged(&shops[0], &shops[1], &shops[2], clashes, problem);
    if (!shop)
        return false;
    const Objective written = shop->objective;
    if (written == shops[2].objective)
        shop->objective = theirs->snapshot->whole->objective;
    const bool their_plan = plan_changed(base, theirs);
    if (their_plan && own_plan)
        notices_add(clashes, "you both changed the plan, and yours won");
    Version start = their_plan && !own_plan ? version_reloaded(mine, theirs) : version_copy(mine);
    /* Only a kept plan is carried over, so a searched answer on show becomes that. */
    SharedRun *searched = planning_work(&start.planning, ANSWER_AGAIN);
    if (searched && own_plan && start.planning.answer == ANSWER_AGAIN)
        version_take_run(&start, searched, AUTHOR_SEARCH);
    *merged = version_with_shop(&start, shop);
    merged->written_objective = written;
    edition_assign(&merged->edition, theirs);
    version_free(&start);
    return true;
}
