#include "shop/moment.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { DAYS_IN_400_YEARS = 146097, FIRST_YEAR = 1970, ITS_FIRST_WEEKDAY = 3, LAST_YEAR = 9999 };

static int days_in_month(int64_t year, int month)
{
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days[month - 1] + (month == 2 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
}

static int64_t leap_years_before(int64_t year)
{
    return floor_divide(year - 1, 4) - floor_divide(year - 1, 100) + floor_divide(year - 1, 400);
}

static int64_t first_day_of(int64_t year)
{
    return 365 * (year - FIRST_YEAR) + leap_years_before(year) - leap_years_before(FIRST_YEAR);
}

Date date_of(WallTime time)
{
    const int64_t day = floor_divide(time, SECONDS_A_DAY);
    const int second = (int)(time - day * SECONDS_A_DAY);
    const int64_t count = day + ITS_FIRST_WEEKDAY;
    Date date = {.year = FIRST_YEAR + floor_divide(day * 400, DAYS_IN_400_YEARS) + 1,
                 .month = 1,
                 .hour = second / 3600,
                 .minute = second / 60 % 60,
                 .second = second % 60,
                 .weekday = (int)(count - DAYS_A_WEEK * floor_divide(count, DAYS_A_WEEK))};
    while (first_day_of(date.year) > day)
        date.year--;
    date.day = (int)(day - first_day_of(date.year)) + 1;
    while (date.day > days_in_month(date.year, date.month))
        date.day -= days_in_month(date.year, date.month++);
    return date;
}

bool date_exists(Date date)
{
    return date.year >= 1 && date.year <= LAST_YEAR && date.month >= 1 && date.month <= 12 &&
           date.day >= 1 && date.day <= days_in_month(date.year, date.month) && date.hour >= 0 &&
           date.minute >= 0 && date.minute < 60 && date.second >= 0 && date.second < 60 &&
           date.hour < 24 + (date.minute == 0 && date.second == 0);
}

WallTime wall_time_of(Date date)
{
    int64_t day = first_day_of(date.year) + date.day - 1;
    for (int month = 1; month < date.month; month++)
        day += days_in_month(date.year, month);
    return day * SECONDS_A_DAY + date.hour * 3600 + date.minute * 60 + date.second;
}

const char *month_name(int month)
{
    static const char *const names[] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                        "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    assert(month >= 1 && month <= 12);
    return names[month - 1];
}

/* `amount` times `times` over `over`, to the nearest, without the large product. */
static int64_t scaled(int64_t amount, int64_t times, int64_t over)
{
    assert(over > 0);
    const int64_t whole = floor_divide(amount, over);
    return whole * times + ((amount - whole * over) * times + over / 2) / over;
}

Time moment_at(const Shop *shop, WallTime time)
{
    assert(shop_has_clock(shop));
    return scaled(time - shop->start, TIME_UNIT, unit_seconds(shop->unit));
}

WallTime moment_wall_time(const Shop *shop, Time moment)
{
    assert(shop_has_clock(shop));
    return shop->start + scaled(moment, unit_seconds(shop->unit), TIME_UNIT);
}

Time moment_midnight(const Shop *shop, Time moment)
{
    const WallTime day =
        SECONDS_A_DAY * floor_divide(moment_wall_time(shop, moment), SECONDS_A_DAY);
    return moment_at(shop, day) <= moment ? moment_at(shop, day)
                                          : moment_at(shop, day - SECONDS_A_DAY);
}

/* After one of `before`, if that is not NULL, a number of `least` to `most` digits. */
static bool take_number(const char **cursor, const char *before, size_t least, size_t most,
                        int *number)
{
    if (before && !(**cursor && strchr(before, **cursor)))
        return false;
    const char *first = *cursor + (before != NULL);
    first += before && strchr(before, ' ') ? strspn(first, " ") : 0;
    const size_t digits = strspn(first, "0123456789");
    if (digits < least || digits > most)
        return false;
    *number = (int)strtol(first, NULL, 10);
    *cursor = first + digits;
    return true;
}

bool wall_time_parse(const char *typed, DaySide side, WallTime *time, Problem *problem)
{
    const char *cursor = typed + strspn(typed, " ");
    Date date = {.hour = side == DAY_END ? 24 : 0};
    int year = 0;
    bool read = take_number(&cursor, NULL, 4, 4, &year) &&
                take_number(&cursor, "-", 1, 2, &date.month) &&
                take_number(&cursor, "-", 1, 2, &date.day);
    if (read && take_number(&cursor, " Tt", 1, 2, &date.hour))
        read = take_number(&cursor, ":", 2, 2, &date.minute) &&
               (*cursor != ':' || take_number(&cursor, ":", 2, 2, &date.second));
    cursor += strspn(cursor, " ");
    date.year = year;
    if (read && *cursor && strchr("Zz+-", *cursor)) {
        problem_set(problem, "\"%.60s\" has a time zone", typed);
        return problem_advise(problem, "Write the time that the plant's own clock shows.");
    }
    if (!read || *cursor || !date_exists(date)) {
        problem_set(problem,
                    read && !*cursor ? "there is no such date as %.60s" : "\"%.60s\" is not a date",
                    typed);
        return problem_advise(problem, "Write the year, month and day: 2027-01-04, or "
                                       "2027-01-04 06:00.");
    }
    *time = wall_time_of(date);
    return true;
}

/* Three numbers with the same sign between them, whatever their order. */
static bool looks_like_date(const char *word)
{
    const char *sign = word + strspn(word, "0123456789");
    return sign > word && *sign && strchr("-/.", *sign) &&
           sign[1 + strspn(sign + 1, "0123456789")] == *sign;
}

bool moment_parse(const Shop *shop, const char *typed, DaySide side, Time *moment, Problem *problem)
{
    const char *word = typed + strspn(typed, " ");
    if (looks_like_date(word)) {
        WallTime time = 0;
        if (!shop_has_clock(shop)) {
            problem_set(problem, "\"%.60s\" is a date, but the shop has no clock", typed);
            return problem_advise(problem, "Give the shop a start, such as start: 2027-01-04 "
                                           "06:00, or write a time since 0.");
        }
        if (!wall_time_parse(word, side, &time, problem))
            return false;
        *moment = moment_at(shop, time);
        return true;
    }
    const bool negative = *word == '-';
    word += negative;
    if (!*word || !strchr("0123456789.+", *word)) {
        problem_set(problem, "\"%.60s\" is not a moment", typed);
        return problem_advise(problem, shop_has_clock(shop)
                                           ? "Write a date such as 2027-01-04 06:00, or a time "
                                             "since the start."
                                           : "Write a time since 0, such as 120.");
    }
    if (!time_parse(word, shop->unit, moment, NULL, problem))
        return false;
    *moment = negative ? -*moment : *moment;
    return true;
}

static MomentText printed(const char *format, ...) PRINTF_LIKE(1, 2);
static MomentText printed(const char *format, ...)
{
    MomentText out;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out.text, sizeof out.text, format, arguments);
    va_end(arguments);
    return out;
}

static MomentText day_text(Date date)
{
    return printed("%04" PRId64 "-%02d-%02d", date.year, date.month, date.day);
}

MomentText wall_time_text(WallTime time, MomentStyle style, DaySide side)
{
    Date date = date_of(time);
    if (style == MOMENT_ISO || (style == MOMENT_WRITTEN && date.second))
        return printed("%s%c%02d:%02d:%02d", day_text(date).text, style == MOMENT_ISO ? 'T' : ' ',
                       date.hour, date.minute, date.second);
    if (style == MOMENT_WRITTEN)
        return printed("%s %02d:%02d", day_text(date).text, date.hour, date.minute);
    if (side == DAY_END && time % SECONDS_A_DAY == 0) {
        date = date_of(time - SECONDS_A_DAY);
        date.hour = 24;
    }
    const MomentText clock = printed("%02d:%02d", date.hour, date.minute);
    if (style == MOMENT_DATED)
        return printed("%s %d %s %s", weekday_name(date.weekday), date.day, month_name(date.month),
                       clock.text);
    return style == MOMENT_CLOCK ? clock : printed("%s %s", weekday_name(date.weekday), clock.text);
}

MomentText moment_text(const Shop *shop, Time moment, MomentStyle style, DaySide side)
{
    return shop_has_clock(shop) ? wall_time_text(moment_wall_time(shop, moment), style, side)
                                : printed("%s", time_text(moment).text);
}

MomentText moment_spelling(const Shop *shop, Time moment, DaySide side)
{
    const WallTime time = shop_has_clock(shop) ? moment_wall_time(shop, moment) : 0;
    if (!shop_has_clock(shop) || !date_exists(date_of(time)) || !date_exists(date_of(time - 1)) ||
        moment_at(shop, time) != moment)
        return printed("%s", time_text(moment).text);
    if (time % SECONDS_A_DAY == 0)
        return day_text(date_of(time - (side == DAY_END)));
    return wall_time_text(time, MOMENT_WRITTEN, side);
}

MomentText span_text(const Shop *shop, Time span)
{
    if (!shop_has_clock(shop)) {
        const bool united = unit_seconds(shop->unit) > 0;
        return printed("%s%s%s", time_text(span).text, united ? " " : "", united ? shop->unit : "");
    }
    const char *sign = span < 0 ? "-" : "";
    const int64_t seconds = scaled(span < 0 ? -span : span, unit_seconds(shop->unit), TIME_UNIT);
    const int64_t minutes = (seconds + 30) / 60;
    if (span != 0 && seconds < 60)
        return printed("%s%d s", sign, (int)MAX(seconds, 1));
    if (minutes < 60)
        return printed("%s%d min", sign, (int)minutes);
    return minutes % 60 ? printed("%s%" PRId64 " h %d min", sign, minutes / 60, (int)(minutes % 60))
                        : printed("%s%" PRId64 " h", sign, minutes / 60);
}
