/* When a shop, a stage or a machine works, as its file says it: weekly shifts, and downtime.
 * Plain data that owns its lists. shop/calendar.h works out what they mean for one machine. */
#ifndef SHOP_HOURS_H
#define SHOP_HOURS_H

#include "shop/duration.h"

enum { DAYS_A_WEEK = 7, MINUTES_A_DAY = 24 * 60, MINUTES_A_WEEK = DAYS_A_WEEK * MINUTES_A_DAY };
enum { MAX_SHIFTS = 64, MAX_DOWNTIMES = 1000 }; /* in one list */
enum { EVERY_DAY = (1 << DAYS_A_WEEK) - 1 };

/* Minutes after midnight. One that does not end after it begins runs into the next day. */
typedef struct {
    unsigned days; /* bit 0 is Monday */
    int from, to;
} Shift;

typedef enum { HOURS_INHERITED, HOURS_ALWAYS, HOURS_SHIFTS } HoursKind;

typedef struct {
    HoursKind kind;
    Shift *shifts; /* HOURS_SHIFTS with none is never open */
    int count;
} Hours;

typedef struct {
    Time from, to;
    char *note; /* may be NULL */
} Downtime;

typedef struct {
    Downtime *list;
    int count;
} Downtimes;

typedef struct {
    char text[48];
} ShiftText;

/* "Mon-Fri 06:00-14:00", "Sat 8-12", "Mon, Wed 22:00-06:00". With no days it is every day, and
 * with no times the whole day. */
bool shift_parse(const char *typed, Shift *shift, Problem *problem);
ShiftText shift_text(Shift shift);
int shift_minutes(Shift shift);

/* "Mon" for 0. */
const char *weekday_name(int day);
/* The day that the first `length` bytes name, in full or by three letters or more; or -1. */
int weekday_named(const char *word, size_t length);

void hours_add_shift(Hours *hours, Shift shift);
/* Fills `open` (room for MOST_OPEN_PERIODS) with the minutes of the week that the shifts cover,
 * from Monday 00:00, in order and joined. Returns how many. */
enum { MOST_OPEN_PERIODS = MAX_SHIFTS * (DAYS_A_WEEK + 1) };
int hours_open_minutes(const Hours *hours, Period *open);
/* Whether there is any moment of the week that they leave closed. */
bool hours_ever_close(const Hours *hours);

/* The note is copied. */
void downtimes_add(Downtimes *down, Time from, Time to, const char *note);
void downtimes_remove(Downtimes *down, int index);

/* Sorts them, and joins those that touch or overlap. Returns how many are left. */
int periods_join(Period *periods, int count);

#endif
