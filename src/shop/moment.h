/* Moments and the plant's wall clock, which has no time zone and 24 hours in every day.
 * A moment is a Time since 0; in a shop with a clock it can also be read and shown as a date. */
#ifndef SHOP_MOMENT_H
#define SHOP_MOMENT_H

#include "shop/shop.h"

enum { SECONDS_A_DAY = 60 * MINUTES_A_DAY };

typedef struct {
    int64_t year;
    int month, day; /* from 1 */
    int hour, minute, second;
    int weekday; /* 0 is Monday; date_of() fills it in */
} Date;

Date date_of(WallTime time);
/* Whether the calendar has that day, in the years 1 to 9999, and that time; 24:00 counts. */
bool date_exists(Date date);
WallTime wall_time_of(Date date);
/* "Jan" for 1. */
const char *month_name(int month);

/* These need a shop with a clock, and round to the nearest. */
Time moment_at(const Shop *shop, WallTime time);
WallTime moment_wall_time(const Shop *shop, Time moment);
/* The last midnight that is not after `moment`. */
Time moment_midnight(const Shop *shop, Time moment);

/* What a date means when it has no time of day. */
typedef enum { DAY_BEGINNING, DAY_END } DaySide;

/* "2027-01-04", "2027-01-04 06:00" or "2027-01-04T06:00:30". */
bool wall_time_parse(const char *typed, DaySide side, WallTime *time, Problem *problem);
/* As a shop file writes it: a date as above, or whatever time_parse() takes, with a minus too. */
bool moment_parse(const Shop *shop, const char *typed, DaySide side, Time *moment,
                  Problem *problem);

typedef enum {
    MOMENT_CLOCK,   /* 10:00 */
    MOMENT_WEEKDAY, /* Tue 10:00 */
    MOMENT_DATED,   /* Tue 5 Jan 10:00 */
    MOMENT_WRITTEN, /* 2027-01-05 10:00, with seconds if it has any */
    MOMENT_ISO,     /* 2027-01-05T10:00:00 */
} MomentStyle;

typedef struct {
    char text[64];
} MomentText;

/* With DAY_END, the first three styles show midnight as 24:00 of the day before. */
MomentText wall_time_text(WallTime time, MomentStyle style, DaySide side);
/* The same, or the plain number in a shop with no clock. */
MomentText moment_text(const Shop *shop, Time moment, MomentStyle style, DaySide side);
/* What moment_parse() reads back exactly: a day, a date and time, or else the number. */
MomentText moment_spelling(const Shop *shop, Time moment, DaySide side);
/* A length of time: "6 h 50 min" in a shop with a clock, else the number and any short unit. */
MomentText span_text(const Shop *shop, Time span);

#endif
