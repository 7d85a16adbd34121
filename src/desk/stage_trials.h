/* Which stage deserves one more machine, or overtime? Each is tried in the background, on the shop
 * as it was when the trials began. The desk's wake-up descriptor tells when more is known. */
#ifndef DESK_STAGE_TRIALS_H
#define DESK_STAGE_TRIALS_H

#include "desk/desk.h"

typedef enum { REMEDY_MACHINE, REMEDY_OVERTIME } Remedy;

/* Whether the stage can have any more of it. */
bool remedy_applies(Remedy remedy, const Shop *shop, StageIndex stage);

/* Scores with the remedy; SCORE_UNKNOWN until known, and where it does not apply. */
typedef struct {
    Score kept, again;
} StageTrial;

typedef struct BackgroundTask StageTrials;

StageTrials *stage_trials_start(Desk *desk, Remedy remedy);
/* A `stage` of NONE gives the scores of the shop as it is. */
StageTrial stage_trial(const StageTrials *trials, StageIndex stage);
bool stage_trials_done(StageTrials *trials);
/* Does not wait. NULL is ignored. */
void stage_trials_free(StageTrials *trials);

/* Makes the edit that was tried, as in desk/commit.h, with the kept plan that the trial had. */
bool desk_apply_remedy(Desk *desk, Remedy remedy, StageIndex stage, Problem *problem);

#endif
