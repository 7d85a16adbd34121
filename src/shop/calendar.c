/* Everything follows from a meter that runs only while the machine is open: its reading at a
 * moment, and the first and last moments with a given reading. */
#include "shop/calendar.h"

#include "shop/moment.h"

#include <assert.h>

/* Periods in order, with the meter's reading as each begins. */
typedef struct {
    Period *periods;
    Time *readings;
    int count;
} Periods;

enum { BUCKETS = 128, MOST_UNROLLED = 255 };

/* Finds which of the unrolled stretches a moment, or a reading, falls in or before. */
typedef struct {
    Time end; /* it serves those from 0 up to this */
    int shift;
    uint8_t first[BUCKETS];
} Finder;

struct Calendar {
    Periods unrolled; /* the first few open stretches; one more reading follows the last */
    Time zero;        /* the reading at time 0 */
    Finder by_moment, by_reading;
    Time week;   /* its length; 0 if there are no shifts to keep */
    Time monday; /* where one begins */
    Time open_a_week, longest;
    Periods shifts; /* within a week; their readings leave downtime aside */
    Periods down;   /* only those that take open time away */
    Time *lost;     /* to the downtime before each, and last to all */
};

/* How many readings are below `limit`. */
static int readings_below(const Periods *list, Time limit)
{
    int low = 0;
    for (int high = list->count; low < high;) {
        const int middle = (low + high) / 2;
        if (list->readings[middle] < limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* How many periods have begun at `moment`. */
static int periods_begun(const Periods *list, Time moment)
{
    int low = 0;
    for (int high = list->count; low < high;) {
        const int middle = (low + high) / 2;
        if (list->periods[middle].from <= moment)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Time shift_reading(const Calendar *calendar, Time moment)
{
    if (!calendar->week)
        return moment;
    const int64_t weeks = floor_divide(moment - calendar->monday, calendar->week);
    const Time into = moment - calendar->monday - weeks * calendar->week;
    const int last = periods_begun(&calendar->shifts, into) - 1;
    if (last < 0)
        return weeks * calendar->open_a_week;
    const Period shift = calendar->shifts.periods[last];
    return weeks * calendar->open_a_week + calendar->shifts.readings[last] + MIN(into, shift.to) -
           shift.from;
}

static Time far_reading(const Calendar *calendar, Time moment)
{
    const int begun = periods_begun(&calendar->down, moment);
    if (begun > 0 && moment < calendar->down.periods[begun - 1].to)
        return calendar->down.readings[begun - 1];
    return shift_reading(calendar, moment) - calendar->lost[begun];
}

static Period far_stretch(const Calendar *calendar, Time reading)
{
    const int passed = readings_below(&calendar->down, reading + 1);
    const Time closes = passed < calendar->down.count ? calendar->down.periods[passed].from : NEVER;
    reading += calendar->lost[passed];
    if (!calendar->week)
        return (Period){reading, closes};
    const Periods *shifts = &calendar->shifts;
    const int64_t weeks = shifts->count ? floor_divide(reading, calendar->open_a_week) : NEVER;
    if (weeks >= NEVER / calendar->week - 2)
        return (Period){NEVER, NEVER};
    const Time into = reading - weeks * calendar->open_a_week;
    const int at = readings_below(shifts, into + 1) - 1;
    const Period shift = shifts->periods[at];
    const Time monday = calendar->monday + weeks * calendar->week;
    const bool runs_on = shift.to == calendar->week && shifts->periods[0].from == 0;
    const Time ends = monday + shift.to + (runs_on ? shifts->periods[0].to : 0);
    return (Period){monday + shift.from + into - shifts->readings[at], MIN(ends, closes)};
}

static inline Time reading_at(const Calendar *calendar, Time moment)
{
    if (moment < 0 || moment >= calendar->by_moment.end)
        return far_reading(calendar, moment);
    int at = calendar->by_moment.first[moment >> calendar->by_moment.shift];
    while (calendar->unrolled.periods[at].to <= moment)
        at++;
    return calendar->unrolled.readings[at] + MAX(moment - calendar->unrolled.periods[at].from, 0);
}

/* The last moment with that reading, when the meter goes on; and when it next stops. */
static inline Period stretch_from_reading(const Calendar *calendar, Time reading)
{
    const Time since = reading - calendar->zero;
    if (since < 0 || since >= calendar->by_reading.end)
        return far_stretch(calendar, reading);
    int at = calendar->by_reading.first[since >> calendar->by_reading.shift];
    while (calendar->unrolled.readings[at + 1] <= reading)
        at++;
    const Period stretch = calendar->unrolled.periods[at];
    return (Period){stretch.from + reading - calendar->unrolled.readings[at], stretch.to};
}

/* `ends` are those of the stretches, ascending. */
static Finder finder_of(const Time *ends, int count)
{
    Finder finder = {.end = ends[count - 1]};
    while (finder.end >> finder.shift >= BUCKETS)
        finder.shift++;
    for (int bucket = 0, at = 0; bucket < BUCKETS; bucket++) {
        while (at + 1 < count && ends[at] <= (Time)bucket << finder.shift)
            at++;
        finder.first[bucket] = (uint8_t)at;
    }
    return finder;
}

void calendar_unroll(Calendar *calendar, int stretches)
{
    if (!calendar || calendar->unrolled.periods)
        return;
    const int most = MIN(stretches, MOST_UNROLLED);
    Periods list = {NEW(Period, most), NEW(Time, most + 1), 0};
    Time moments[MOST_UNROLLED];
    Time readings[MOST_UNROLLED];
    list.readings[0] = calendar->zero = far_reading(calendar, 0);
    for (; list.count < most; list.count++) {
        const Period stretch = far_stretch(calendar, list.readings[list.count]);
        if (stretch.to >= NEVER)
            break;
        list.periods[list.count] = stretch;
        list.readings[list.count + 1] = list.readings[list.count] + stretch.to - stretch.from;
        moments[list.count] = stretch.to;
        readings[list.count] = list.readings[list.count + 1] - calendar->zero;
    }
    calendar->unrolled = list;
    if (list.count > 0) {
        calendar->by_moment = finder_of(moments, list.count);
        calendar->by_reading = finder_of(readings, list.count);
    }
}

static void add_shifts(Calendar *calendar, const Shop *shop, const Hours *hours)
{
    Period minutes[MOST_OPEN_PERIODS];
    const int count = hours_open_minutes(hours, minutes);
    const WallTime monday =
        (floor_divide(shop->start, SECONDS_A_DAY) - date_of(shop->start).weekday) * SECONDS_A_DAY;
    calendar->monday = moment_at(shop, monday);
    calendar->week = moment_at(shop, monday + 60 * MINUTES_A_WEEK) - calendar->monday;
    calendar->shifts = (Periods){NEW(Period, count), NEW(Time, count), count};
    calendar->longest = 0;
    for (int i = 0; i < count; i++) {
        const Period shift = {moment_at(shop, monday + 60 * minutes[i].from) - calendar->monday,
                              moment_at(shop, monday + 60 * minutes[i].to) - calendar->monday};
        const Period first = i > 0 ? calendar->shifts.periods[0] : shift;
        const Time run_on = shift.to == calendar->week && first.from == 0 ? first.to : 0;
        calendar->shifts.periods[i] = shift;
        calendar->shifts.readings[i] = calendar->open_a_week;
        calendar->open_a_week += shift.to - shift.from;
        calendar->longest = MAX(calendar->longest, shift.to - shift.from + run_on);
    }
}

static void add_downtime(Calendar *calendar, const Downtimes *const *levels, int level_count,
                         int total)
{
    Periods *down = &calendar->down;
    *down = (Periods){NEW(Period, total), NEW(Time, total), 0};
    calendar->lost = NEW(Time, total + 1);
    int count = 0;
    for (int level = 0; level < level_count; level++) {
        for (int i = 0; i < levels[level]->count; i++)
            down->periods[count++] =
                (Period){levels[level]->list[i].from, levels[level]->list[i].to};
    }
    count = periods_join(down->periods, count);
    for (int i = 0; i < count; i++) {
        const Period period = down->periods[i];
        const Time before = shift_reading(calendar, period.from);
        const Time lost = shift_reading(calendar, period.to) - before;
        if (lost == 0)
            continue;
        down->periods[down->count] = period;
        down->readings[down->count] = before - calendar->lost[down->count];
        calendar->lost[down->count + 1] = calendar->lost[down->count] + lost;
        down->count++;
    }
}

Calendar *calendar_new(const Shop *shop, StageIndex stage, MachineIndex machine)
{
    const Stage *record = &shop->stages[stage];
    const Downtimes *const levels[] = {&shop->down, &record->down, &record->machines[machine].down};
    const int total = levels[0]->count + levels[1]->count + levels[2]->count;
    const Hours *hours = shop_hours(shop, stage, machine);
    const bool closes = hours_ever_close(hours);
    if (!closes && total == 0)
        return NULL;
    Calendar *calendar = NEW(Calendar, 1);
    calendar->longest = NEVER;
    if (closes)
        add_shifts(calendar, shop, hours);
    add_downtime(calendar, levels, COUNT_OF(levels), total);
    return calendar;
}

void calendar_free(Calendar *calendar)
{
    if (!calendar)
        return;
    free(calendar->unrolled.periods);
    free(calendar->unrolled.readings);
    free(calendar->shifts.periods);
    free(calendar->shifts.readings);
    free(calendar->down.periods);
    free(calendar->down.readings);
    free(calendar->lost);
    free(calendar);
}

Time calendar_open_time(const Calendar *calendar, Time from, Time to)
{
    assert(from <= to);
    return calendar ? reading_at(calendar, to) - reading_at(calendar, from) : to - from;
}

Period calendar_next_stretch(const Calendar *calendar, Time moment)
{
    if (!calendar || moment >= NEVER)
        return (Period){moment, NEVER};
    return stretch_from_reading(calendar, reading_at(calendar, moment));
}

Time calendar_after(const Calendar *calendar, Time from, Time work)
{
    if (!calendar || work == 0 || from >= NEVER)
        return MIN(from + work, NEVER);
    const Time last = stretch_from_reading(calendar, reading_at(calendar, from) + work - 1).from;
    return MIN(last + 1, NEVER);
}

Time calendar_before(const Calendar *calendar, Time to, Time work)
{
    if (!calendar || work == 0)
        return to - work;
    assert(calendar->longest > 0);
    return stretch_from_reading(calendar, reading_at(calendar, to) - work).from;
}

Worked calendar_work(const Calendar *calendar, Time from, Time work, bool pause)
{
    assert(work > 0);
    Period stretch = calendar_next_stretch(calendar, from);
    if (stretch.from >= NEVER || (!pause && work > calendar_longest_stretch(calendar)))
        return (Worked){NEVER, NEVER, NEVER};
    /* Each week holds a stretch that is long enough, unless downtime cuts it. */
    while (!pause && stretch.to != NEVER && stretch.to - stretch.from < work)
        stretch = calendar_next_stretch(calendar, stretch.to);
    if (stretch.to == NEVER || stretch.to - stretch.from >= work)
        return (Worked){stretch.from, MIN(stretch.from + work, NEVER), stretch.to};
    const Period last = stretch_from_reading(calendar, reading_at(calendar, from) + work - 1);
    return (Worked){stretch.from, MIN(last.from + 1, NEVER), last.to};
}

Time calendar_longest_stretch(const Calendar *calendar)
{
    return calendar ? calendar->longest : NEVER;
}

double calendar_open_share(const Calendar *calendar)
{
    return calendar && calendar->week ? (double)calendar->open_a_week / (double)calendar->week : 1;
}
