/* How far a heuristic in the background has come. */
#ifndef DESK_WORK_ACTIVITY_H
#define DESK_WORK_ACTIVITY_H

#include "solve/heuristic.h"

typedef struct {
    Heuristic heuristic;
    const char *phase; /* "building", "improving", "searching" or "stopping" */
    double fraction;   /* from 0 to 1 */
} Activity;

#endif
