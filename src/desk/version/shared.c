#include "desk/version/shared.h"

#include "shop/uses.h"
#include "solve/bound.h"
#include "solve/decode.h"

Snapshot *snapshot_of(Shop *whole)
{
    bool any_left_out = false;
    for (JobIndex j = 0; j < whole->job_count; j++)
        any_left_out |= whole->jobs[j].left_out;
    Snapshot *snapshot = NEW(Snapshot, 1);
    *snapshot = (Snapshot){1, whole, any_left_out ? shop_scheduled(whole) : whole};
    return snapshot;
}

Snapshot *snapshot_hold(Snapshot *snapshot)
{
    if (snapshot)
        atomic_fetch_add(&snapshot->holders, 1);
    return snapshot;
}

void snapshot_drop(Snapshot *snapshot)
{
    if (!snapshot || atomic_fetch_sub(&snapshot->holders, 1) > 1)
        return;
    if (snapshot->shop != snapshot->whole)
        shop_free(snapshot->shop);
    shop_free(snapshot->whole);
    free(snapshot);
}

void snapshot_assign(Snapshot **holder, Snapshot *snapshot)
{
    Snapshot *old = *holder;
    *holder = snapshot_hold(snapshot);
    snapshot_drop(old);
}

SharedRun *shared_run_of(Run *run)
{
    SharedRun *shared = NEW(SharedRun, 1);
    *shared = (SharedRun){1, run};
    return shared;
}

SharedRun *shared_run_of_plan(const Shop *shop, Plan *plan, const char *origin)
{
    const Score bound =
        shop_follows_paper(shop) ? score_of_makespan(bound_by_stage(shop)) : bound_of_shop(shop);
    return shared_run_of(run_of_known_plan(plan, decode_score(shop, plan), bound, origin));
}

SharedRun *shared_run_hold(SharedRun *shared)
{
    if (shared)
        atomic_fetch_add(&shared->holders, 1);
    return shared;
}

void shared_run_drop(SharedRun *shared)
{
    if (!shared || atomic_fetch_sub(&shared->holders, 1) > 1)
        return;
    run_free(shared->run);
    free(shared);
}

void shared_run_assign(SharedRun **holder, SharedRun *shared)
{
    SharedRun *old = *holder;
    *holder = shared_run_hold(shared);
    shared_run_drop(old);
}
