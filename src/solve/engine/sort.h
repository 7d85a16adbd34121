/* Sorting jobs by a time. */
#ifndef SOLVE_ENGINE_SORT_H
#define SOLVE_ENGINE_SORT_H

#include "solve/engine/model.h"

/* Orders `jobs` by keys[job], ascending; equal keys keep their order. Quickest when nearly in
 * order already. `spare` has room for `count` jobs. */
void sort_by_key(JobIndex *jobs, int count, const Tick *keys, JobIndex *spare);

#endif
