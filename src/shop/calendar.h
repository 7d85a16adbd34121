/* When one machine is open: the nearest hours, less the downtime of all three levels.
 * It holds one week and the list of downtime, and answers by arithmetic however far the date.
 * A calendar never changes, so threads share one. Release it with calendar_free(). */
#ifndef SHOP_CALENDAR_H
#define SHOP_CALENDAR_H

#include "shop/shop.h"

typedef struct Calendar Calendar;

/* NULL for a machine that is always open; every function here takes that. */
Calendar *calendar_new(const Shop *shop, StageIndex stage, MachineIndex machine);
void calendar_free(Calendar *calendar);
/* Before it is shared: tabulates its first stretches, 255 at most, to answer quicker there. */
void calendar_unroll(Calendar *calendar, int stretches);

/* The open time from one moment to a later one. */
Time calendar_open_time(const Calendar *calendar, Time from, Time to);
/* The open stretch at `moment`, cut to begin there, or else the next. Its end is NEVER if it never
 * closes again, and its beginning if it never opens. */
Period calendar_next_stretch(const Calendar *calendar, Time moment);
/* When `work` that begins at `from`, and pauses as needed, is done; NEVER if it never is. */
Time calendar_after(const Calendar *calendar, Time from, Time work);
/* The latest that such work can begin and be done by `to`. It must be open at some time. */
Time calendar_before(const Calendar *calendar, Time to, Time work);

typedef struct {
    Time start, end; /* NEVER if it cannot be done */
    Time open_until; /* it is open from the end until then */
} Worked;

/* Work that begins as soon after `from` as it can. Unless it may `pause`, it needs one stretch. */
Worked calendar_work(const Calendar *calendar, Time from, Time work, bool pause);

/* Of the weekly hours, once all downtime is past: the longest stretch (NEVER if it never closes),
 * and the share of the time that is open. */
Time calendar_longest_stretch(const Calendar *calendar);
double calendar_open_share(const Calendar *calendar);

#endif
