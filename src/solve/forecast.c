#include "solve/forecast.h"

static const double JUDGED_AFTER = 0.6, LONG_RUN = 10, LEAST_PROGRESS = 1e-4;

void forecast_update(Forecast *forecast, Heuristic heuristic, double fraction, double now)
{
    if (heuristic.kind == HEURISTIC_BEST) {
        *forecast = (Forecast){0};
        return;
    }
    if (!forecast->running || fraction < forecast->fraction ||
        !heuristic_equal(heuristic, forecast->heuristic))
        *forecast = (Forecast){
            .running = true, .heuristic = heuristic, .began = now, .first_fraction = fraction};
    forecast->fraction = fraction;
    const double spent = now - forecast->began;
    const double progress = MAX(fraction - forecast->first_fraction, LEAST_PROGRESS);
    const double left = spent * (1 - fraction) / progress;
    forecast->seconds_left = spent >= JUDGED_AFTER && spent + left > LONG_RUN ? left : 0;
}
