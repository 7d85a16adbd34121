#include "format/chart/ticks.h"

#include <math.h>

static const int round_factors[] = {1, 2, 5};

Time tick_step(Time span, int parts, Time finest)
{
    const Time least = MAX(finest, (span - 1) / MAX(parts, 1) + 1);
    for (Time power = 1;; power *= 10) {
        for (int i = 0; i < COUNT_OF(round_factors); i++) {
            const Time step = round_factors[i] * power;
            if (step >= least || step > MAX_TOTAL_TIME)
                return step;
        }
    }
}

Time tick_grain(const Shop *shop)
{
    Time grain = TIME_UNIT;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            while (shop_time(shop, j, k) % grain != 0)
                grain /= 10;
        }
    }
    return grain;
}

double tick_step_real(double span, int parts)
{
    if (!isfinite(span) || span <= 0)
        return 1;
    const double least = span / MAX(parts, 1) * (1 - 1e-9);
    const double power = pow(10, floor(log10(least)));
    for (int i = 0; i < COUNT_OF(round_factors); i++) {
        if (round_factors[i] * power >= least)
            return round_factors[i] * power;
    }
    return 10 * power;
}
