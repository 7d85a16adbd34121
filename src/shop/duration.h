/* Exact decimal times: a Time counts millionths of the shop's unit, so 0.1 + 0.2 is 0.3. */
#ifndef SHOP_DURATION_H
#define SHOP_DURATION_H

#include "base/problem.h"

#include <stdint.h>

typedef int64_t Time;

#define TIME_UNIT INT64_C(1000000)
/* The most that a shop's times may add up to. Nine times this still fits a Time. */
#define MAX_TOTAL_TIME (INT64_C(1000000000000) * TIME_UNIT)
/* Stands for a time that is not given, and for one later than any other. */
#define NO_TIME INT64_MIN
#define NEVER (INT64_MAX / 2)

typedef struct {
    Time from, to;
} Period;

/* Division that rounds down, also below 0. */
static inline int64_t floor_divide(int64_t number, int64_t divisor)
{
    return number / divisor - (number % divisor < 0);
}

/* For qsort(): Times, or records that begin with one, such as Periods. */
int earlier_first(const void *left, const void *right);

typedef struct {
    char text[32];
} TimeText;

/* The shortest exact decimal. Use it in place: printf("%s", time_text(t).text). */
TimeText time_text(Time time);

/* Reads "12.5", ".5" or "1e3"; a skip ("", "0", "-", "~", "skip", "null") as 0; and, when `unit`
 * is a time unit (it may be NULL), "90s", "1.5h", "1h 30min" and "1:30" (h:mm[:ss]). Sets
 * *rounded, if not NULL, when digits past the sixth place were lost. Never turns work into a skip:
 * a time that would round to 0 is refused. */
bool time_parse(const char *typed, const char *unit, Time *time, bool *rounded, Problem *problem);

/* The seconds in a unit such as "s", "min" or "Hours"; 0 for NULL or any other label. */
int unit_seconds(const char *unit);

#endif
