#include "tui/draw/times.h"

#include <inttypes.h>
#include <stdio.h>

enum { HALF_A_YEAR = 26 }; /* weeks */
enum { FIRST_MONDAY = 4 * SECONDS_A_DAY, SECONDS_A_WEEK = DAYS_A_WEEK * SECONDS_A_DAY };

static int64_t week_of(WallTime time)
{
    return floor_divide(time - FIRST_MONDAY, SECONDS_A_WEEK);
}

/* On a Sunday, the week is the one ahead. */
MomentStyle brief_style(const Shop *shop, Time moment, DaySide side)
{
    if (!shop_has_clock(shop))
        return MOMENT_WEEKDAY;
    const int64_t weeks = week_of(moment_wall_time(shop, moment) - (side == DAY_END)) -
                          week_of(moment_wall_time(shop, shop->now) + SECONDS_A_DAY);
    return weeks == 0                    ? MOMENT_WEEKDAY
           : llabs(weeks) <= HALF_A_YEAR ? MOMENT_DATED
                                         : MOMENT_WRITTEN;
}

MomentText brief_moment(const Shop *shop, Time moment, DaySide side)
{
    return moment_text(shop, moment, brief_style(shop, moment, side), side);
}

MomentText brief_span(const Shop *shop, Time span)
{
    MomentText brief;
    const bool clock = shop && shop_has_clock(shop) && span > 0;
    const int64_t seconds = clock ? moment_wall_time(shop, span) - shop->start : 0;
    const int64_t minutes = (seconds + 30) / 60;
    if (!clock)
        snprintf(brief.text, sizeof brief.text, "%s", time_text(span).text);
    else if (seconds < 60)
        snprintf(brief.text, sizeof brief.text, "%ds", (int)MAX(seconds, 1));
    else if (minutes < 60)
        snprintf(brief.text, sizeof brief.text, "%dmin", (int)minutes);
    else
        snprintf(brief.text, sizeof brief.text, "%" PRId64 "h%02d", minutes / 60,
                 (int)(minutes % 60));
    return brief;
}
