/* One run as the studies measure it: on the calling thread, by that thread's processor time, and
 * without the lower bound, which is no part of a heuristic (bar `best`, which stops at it). */
#ifndef STUDY_TIMED_H
#define STUDY_TIMED_H

#include "solve/solve.h"

/* The caller frees the run. NULL if the checker rejects its schedule, which is a bug. */
Run *solve_timed(const Shop *shop, Heuristic heuristic, SolveOptions options, double *seconds,
                 Problem *problem);

/* "0.004 ms", "12.5 ms" or "3.21 s". */
TimeText seconds_text(double seconds);

#endif
