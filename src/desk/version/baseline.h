/* What edits are measured against. Until one is pinned, it is the file as loaded, with its saved
 * plan or else with the heuristic that was last run on it. */
#ifndef DESK_VERSION_BASELINE_H
#define DESK_VERSION_BASELINE_H

#include "desk/version/version.h"

typedef struct {
    Snapshot *snapshot;
    SharedRun *run;
    Time tardiness; /* of that run, kept for when only the edited shop is planned for it */
    bool pinned;
    bool differs; /* from the edited shop, as of baseline_compare() */
} Baseline;

/* Makes it the shop of `version` with `run`. Start from `Baseline baseline = {0};`. */
void baseline_set(Baseline *baseline, const Version *version, SharedRun *run);
void baseline_compare(Baseline *baseline, const Version *version);
/* Whether there is anything to measure: the shop or the kept plan differs, or it was pinned. */
bool baseline_matters(const Baseline *baseline, const Version *version);
void baseline_free(Baseline *baseline);

#endif
