/* Whether the heuristic that is running will take long, judged from its progress so far.
 * A Forecast owns nothing; start from `Forecast forecast = {0};`. */
#ifndef SOLVE_FORECAST_H
#define SOLVE_FORECAST_H

#include "solve/heuristic.h"

typedef struct {
    bool running;
    Heuristic heuristic;
    double began, first_fraction, fraction;
    double seconds_left; /* 0 unless the whole run will be long */
} Forecast;

/* `fraction` is as in Progress, and `now` is in seconds. A search is never long, since it
 * takes the time that it was given. */
void forecast_update(Forecast *forecast, Heuristic heuristic, double fraction, double now);

#endif
