#include "format/chart/ticks.h"
#include "format/chart/timeline.h"
#include "shop/moment.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    NUMBER_GAP = 4,
    CLOCK_ROOM = 8,
    DAY_ROOM = 7,
    WEEKDAY_ROOM = 4,
    DATE_ROOM = 9,
    YEAR_ROOM = 14
};
enum { MOST_TRIES = 20000, A_MONDAY = 4 * SECONDS_A_DAY };

typedef struct {
    const Timeline *timeline;
    const Shop *shop;
    Distance start, span;
    int columns;
    AxisTicks ticks;
    int capacity;
} Ruling;

typedef enum {
    TICK_CLOCK,
    TICK_DAY_AND_CLOCK,
    TICK_WEEKDAY,
    TICK_DAY,
    TICK_DATE,
    TICK_YEAR
} TickForm;

static double column_of(const Ruling *ruling, Time moment)
{
    return (double)(timeline_distance(ruling->timeline, moment) - ruling->start) * ruling->columns /
           (double)ruling->span;
}

static bool is_past_end(const Ruling *ruling, Time moment)
{
    return timeline_distance(ruling->timeline, moment) > ruling->start + ruling->span;
}

static Time out_of_fold(const Ruling *ruling, Time moment)
{
    const Period fold = timeline_next_fold(ruling->timeline, moment);
    return fold.from <= moment ? fold.to : moment;
}

static int64_t round_up(int64_t number, int64_t step)
{
    return -floor_divide(-number, step) * step;
}

static bool collide(const Ruling *ruling, const AxisTick *left, const AxisTick *right)
{
    return floor(column_of(ruling, right->moment) + 0.5) <=
           floor(column_of(ruling, left->moment) + 0.5) + (double)strlen(left->text);
}

/* Of two that would touch, the first stays, unless the second begins a day and it does not. */
static void add_tick(Ruling *ruling, AxisTick tick)
{
    AxisTicks *ticks = &ruling->ticks;
    while (ticks->count > 0 && collide(ruling, &ticks->list[ticks->count - 1], &tick)) {
        const bool stub = ticks->count == 1;
        if (!tick.major || (ticks->list[ticks->count - 1].major && !stub))
            return;
        ticks->count--;
    }
    RESERVE(ticks->list, ruling->capacity, ticks->count + 1);
    ticks->list[ticks->count++] = tick;
}

static void rule_numbers(Ruling *ruling)
{
    const Time grain = tick_grain(ruling->shop);
    const Time rough = tick_step(ruling->span, ruling->columns / (2 + NUMBER_GAP), grain);
    const Time last =
        timeline_moment(ruling->timeline, ruling->start + ruling->span) / rough * rough;
    const size_t before_last = strlen(time_text(MAX(0, last - rough)).text);
    const size_t widest = strlen(time_text(last).text);
    const int width = (int)MAX(MAX(widest, before_last), 2);
    const Time step = tick_step(ruling->span, ruling->columns / (width + NUMBER_GAP), grain);
    Time moment = round_up(timeline_moment(ruling->timeline, ruling->start), step);
    for (; !is_past_end(ruling, moment); moment = round_up(moment + 1, step)) {
        AxisTick tick = {.moment = moment = out_of_fold(ruling, moment)};
        snprintf(tick.text, sizeof tick.text, "%s", time_text(moment).text);
        if (!is_past_end(ruling, moment))
            add_tick(ruling, tick);
    }
}

static AxisTick clock_tick(const Shop *shop, Time moment, TickForm form)
{
    const Date date = date_of(moment_wall_time(shop, moment));
    const char *weekday = weekday_name(date.weekday);
    AxisTick tick = {.moment = moment, .major = form != TICK_CLOCK};
    if (form == TICK_CLOCK)
        snprintf(tick.text, sizeof tick.text, "%02d:%02d", date.hour, date.minute);
    else if (form == TICK_DAY_AND_CLOCK && date.hour + date.minute > 0)
        snprintf(tick.text, sizeof tick.text, "%s %02d:%02d", weekday, date.hour, date.minute);
    else if (form == TICK_WEEKDAY)
        snprintf(tick.text, sizeof tick.text, "%s", weekday);
    else if (form == TICK_DATE)
        snprintf(tick.text, sizeof tick.text, "%d %s", date.day, month_name(date.month));
    else if (form == TICK_YEAR)
        snprintf(tick.text, sizeof tick.text, "%d %s %" PRId64, date.day, month_name(date.month),
                 date.year);
    else
        snprintf(tick.text, sizeof tick.text, "%s %d", weekday, date.day);
    return tick;
}

/* A tick every `step` seconds. The first of each day takes the form `day_form`. */
static void rule_clock_by(Ruling *ruling, int64_t step, TickForm day_form)
{
    const Shop *shop = ruling->shop;
    const Time first = timeline_moment(ruling->timeline, ruling->start);
    WallTime time = moment_wall_time(shop, first);
    const bool from_edge = step <= SECONDS_A_DAY && step >= 3600 &&
                           (time % 3600 == 0 || day_form != TICK_DAY_AND_CLOCK);
    time = from_edge ? time : round_up(time - A_MONDAY, step) + A_MONDAY;
    int64_t named_day = INT64_MIN;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
        const Time moment = out_of_fold(ruling, MAX(moment_at(shop, time), first));
        if (is_past_end(ruling, moment))
            return;
        time = MAX(time, moment_wall_time(shop, moment));
        const int64_t day = floor_divide(time, SECONDS_A_DAY);
        add_tick(ruling, clock_tick(shop, moment, day == named_day ? TICK_CLOCK : day_form));
        named_day = day;
        time = round_up(time + 1 - A_MONDAY, step) + A_MONDAY;
    }
}

static void rule_clock(Ruling *ruling)
{
    static const int minutes[] = {1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 480, 720};
    const double a_second = (double)TIME_UNIT / unit_seconds(ruling->shop->unit) * ruling->columns /
                            (double)ruling->span;
    for (int i = 0; i < COUNT_OF(minutes); i++) {
        if (60 * minutes[i] * a_second >= CLOCK_ROOM) {
            rule_clock_by(ruling, 60 * (int64_t)minutes[i],
                          minutes[i] <= 180 ? TICK_DAY_AND_CLOCK : TICK_DAY);
            return;
        }
    }
    const double a_day = SECONDS_A_DAY * a_second;
    if (a_day >= WEEKDAY_ROOM) {
        rule_clock_by(ruling, SECONDS_A_DAY, a_day >= DAY_ROOM ? TICK_DAY : TICK_WEEKDAY);
        return;
    }
    const bool years = ruling->columns / a_day > 300;
    int64_t days = DAYS_A_WEEK;
    while ((double)days * a_day < (years ? YEAR_ROOM : DATE_ROOM) &&
           (double)days * a_day < ruling->columns)
        days *= 2;
    rule_clock_by(ruling, days * SECONDS_A_DAY, years ? TICK_YEAR : TICK_DATE);
}

AxisTicks timeline_ticks(const Timeline *timeline, const Shop *shop, Distance start, Distance span,
                         int columns)
{
    Ruling ruling = {timeline, shop, start, MAX(span, 1), MAX(columns, 1), {NULL, 0}, 0};
    if (shop_has_clock(shop))
        rule_clock(&ruling);
    else
        rule_numbers(&ruling);
    return ruling.ticks;
}
