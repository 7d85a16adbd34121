/* What a heuristic's result makes of the current version, and what the user is told of it. */
#ifndef DESK_WORK_RESULTS_H
#define DESK_WORK_RESULTS_H

#include "desk/version/baseline.h"
#include "desk/version/history.h"
#include "base/news.h"
#include "solve/solve.h"

/* The heuristic's answer. One that was stopped never takes the place of a better plan on show. */
void result_of_planning(Version *version, Baseline *baseline, SharedRun *run, News *news);
/* These two are steps of the history, if they change the plan, and return whether they do.
 * `before` is the score that they set out from. */
bool result_of_search(History *history, SharedRun *found, Score before, News *news);
bool result_of_choice(History *history, SharedRun *taken, Score before, Choice choice, News *news);

/* The stronger of two bounds in each measure; either may be unknown. */
Score stronger_bound(Score a, Score b);

#endif
