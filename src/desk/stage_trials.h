/* Which stage deserves one more machine? Each is tried in the background, on the shop as it was
 * when the trials began. The desk's wake-up descriptor tells when more is known. */
#ifndef DESK_STAGE_TRIALS_H
#define DESK_STAGE_TRIALS_H

#include "desk/desk.h"

/* Scores with one more machine; SCORE_UNKNOWN until known, and for a stage that is at the limit. */
typedef struct {
    Score kept, again;
} StageTrial;

typedef struct BackgroundTask StageTrials;

StageTrials *stage_trials_start(Desk *desk);
/* A `stage` of NONE gives the scores with no machine added. */
StageTrial stage_trial(const StageTrials *trials, StageIndex stage);
bool stage_trials_done(StageTrials *trials);
/* Does not wait. NULL is ignored. */
void stage_trials_free(StageTrials *trials);

#endif
