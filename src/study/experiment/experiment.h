/* The paper's experiment: every heuristic of a design on each of its shops, on all cores. */
#ifndef STUDY_EXPERIMENT_EXPERIMENT_H
#define STUDY_EXPERIMENT_EXPERIMENT_H

#include "study/experiment/design.h"
#include "study/experiment/journal.h"
#include "study/workers.h"

/* Makes the runs that `results` lack, and adds each to them and to `journal`, which may be NULL.
 * The design's grid must pass test_bed_check(). A run that a stop cuts short is not kept. Fails if
 * the journal cannot be written, or if the checker rejects a schedule. */
bool experiment_run(const Design *design, Results *results, const Journal *journal,
                    const Observer *watch, Problem *problem);

#endif
