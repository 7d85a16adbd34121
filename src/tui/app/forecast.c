#include "tui/app/forecast.h"

static const double JUDGED_AFTER = 0.8, LONG_RUN = 10, LEAST_PROGRESS = 1e-4;

void forecast_update(Forecast *forecast, const Activity *activity, double now)
{
    if (!activity || activity->heuristic.kind == HEURISTIC_BEST) {
        *forecast = (Forecast){0};
        return;
    }
    if (!forecast->running || activity->fraction < forecast->fraction ||
        !heuristic_equal(activity->heuristic, forecast->heuristic))
        *forecast = (Forecast){.running = true,
                               .heuristic = activity->heuristic,
                               .began = now,
                               .first_fraction = activity->fraction};
    forecast->fraction = activity->fraction;
    const double spent = now - forecast->began;
    const double progress = MAX(activity->fraction - forecast->first_fraction, LEAST_PROGRESS);
    const double left = spent * (1 - activity->fraction) / progress;
    forecast->seconds_left = spent >= JUDGED_AFTER && spent + left > LONG_RUN ? left : 0;
}
