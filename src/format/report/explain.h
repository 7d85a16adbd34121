/* A step in plain words, for the viewer and the text trace alike.
 * The sentences hold users' names as they are: show them through base/display.h. */
#ifndef FORMAT_REPORT_EXPLAIN_H
#define FORMAT_REPORT_EXPLAIN_H

#include "solve/run.h"

/* "Build", "Improve", "Search" or "Plan". */
const char *explain_phase(const Run *run, StepIndex step);
/* What the step tries: "J3 skips Pack, so it is tried at all 4 positions." */
void explain_attempt(Text *out, const Shop *shop, const Run *run, StepIndex step);
/* What came of it: "Position 3 is best and beats 17: J3 moves there."
 * `candidates` are those of run_candidates(). */
void explain_outcome(Text *out, const Shop *shop, const Run *run, StepIndex step,
                     const Candidate *candidates, int count);
/* An operation's time as the rules and these sentences count it: on its quickest machine. */
Time explain_least_time(const Shop *shop, JobIndex job, StageIndex stage);

#endif
