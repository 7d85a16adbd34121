#include "desk/version/baseline.h"

#include "solve/decode.h"

void baseline_set(Baseline *baseline, const Version *version, SharedRun *run)
{
    snapshot_assign(&baseline->snapshot, version->snapshot);
    shared_run_assign(&baseline->run, run);
    baseline->differs = false;
}

void baseline_compare(Baseline *baseline, const Version *version)
{
    baseline->differs = baseline->snapshot != version->snapshot &&
                        !shop_equal(baseline->snapshot->whole, version->snapshot->whole);
    if (baseline->snapshot->shop->objective != version->snapshot->shop->objective) {
        Schedule *schedule = decode(baseline->snapshot->shop, baseline->run->run->plan);
        baseline->tardiness = schedule->tardiness;
        schedule_free(schedule);
    }
}

bool baseline_matters(const Baseline *baseline, const Version *version)
{
    return baseline->pinned || baseline->differs ||
           !plan_equal(version->planning.kept->run->plan, baseline->run->run->plan);
}

void baseline_free(Baseline *baseline)
{
    snapshot_drop(baseline->snapshot);
    shared_run_drop(baseline->run);
}
