#include "format/workbook/number_format.h"

#include "shop/moment.h"

#include <math.h>
#include <string.h>

/* A double holds 15 digits, and sums and differences leave noise in the places after the tenth. */
enum { SOUND_DIGITS = 15, SOUND_PLACES = 10 };
/* No time of day is this many days long: it is a date whose format hides the day. */
enum { LEAST_HIDDEN_DAY = 10000, DAY_AFTER_9999 = 2958466 };
/* The 1900 system has a 29 February 1900, which never was. */
enum { MARCH_1900 = 61 };

static const char digits[] = "0123456789";

NumberFormat number_format_built_in(int id)
{
    /* Those from 27 on are East Asian and Thai, and some are a day or a time by the language. */
    static const struct {
        int first, last;
        NumberKind kind;
    } ranges[] = {
        {14, 17, SHOWS_DAY},          {18, 21, SHOWS_TIME_OF_DAY},  {22, 22, SHOWS_DAY_AND_TIME},
        {27, 31, SHOWS_DAY},          {32, 33, SHOWS_TIME_OF_DAY},  {34, 36, SHOWS_DAY},
        {45, 45, SHOWS_TIME_OF_DAY},  {46, 46, SHOWS_ELAPSED_TIME}, {47, 47, SHOWS_TIME_OF_DAY},
        {50, 58, SHOWS_DAY},          {71, 74, SHOWS_DAY},          {75, 76, SHOWS_TIME_OF_DAY},
        {77, 77, SHOWS_DAY_AND_TIME}, {78, 80, SHOWS_ELAPSED_TIME}, {81, 81, SHOWS_DAY}};
    for (int i = 0; i < COUNT_OF(ranges); i++) {
        if (id >= ranges[i].first && id <= ranges[i].last)
            return (NumberFormat){ranges[i].kind, 0};
    }
    return (NumberFormat){SHOWS_NUMBER, 0};
}

/* Keeps the signs that mean something in the first section, with "[" for any of [h], [m] and [s].
 */
static void keep_placeholders(const char *code, Text *kept)
{
    while (*code && *code != ';') {
        const char sign = *code++;
        if (sign == '"' || sign == '[') {
            const size_t length = strcspn(code, sign == '"' ? "\"" : "]");
            if (sign == '[' && length > 0 && strspn(code, "hHmMsS") == length)
                text_append_char(kept, '[');
            code += length + (code[length] != 0);
        } else if (strchr("\\_*", sign)) {
            code += *code != 0;
        } else {
            text_append_char(kept, sign);
        }
    }
}

static NumberKind kind_of(const char *signs)
{
    const bool time = strpbrk(signs, "hHsS") != NULL;
    if (strchr(signs, '['))
        return SHOWS_ELAPSED_TIME;
    if (strcspn(signs, "0#?") < strcspn(signs, "yYdDmMhHsS"))
        return SHOWS_NUMBER;
    if (strpbrk(signs, "yYdD"))
        return time ? SHOWS_DAY_AND_TIME : SHOWS_DAY;
    if (time)
        return SHOWS_TIME_OF_DAY;
    return strpbrk(signs, "mM") ? SHOWS_DAY : SHOWS_NUMBER;
}

NumberFormat number_format_of_code(const char *code)
{
    const size_t zeros = strspn(code, "0");
    Text signs = {0};
    keep_placeholders(code, &signs);
    const NumberFormat format = {kind_of(text_string(&signs)),
                                 !code[zeros] && zeros <= SOUND_DIGITS ? (int)zeros : 0};
    text_free(&signs);
    return format;
}

/* Takes the zeros, and then any point, off the end of a number that has a point. */
static void drop_spare_places(Text *out)
{
    while (out->bytes[out->length - 1] == '0')
        text_truncate(out, out->length - 1);
    if (out->bytes[out->length - 1] == '.')
        text_truncate(out, out->length - 1);
}

static void append_decimal(Text *out, double value)
{
    const int whole_digits = fabs(value) < 1 ? 0 : (int)log10(fabs(value)) + 1;
    const int places = CLAMP(SOUND_DIGITS - whole_digits, 0, SOUND_PLACES);
    text_printf(out, "%.*f", places, fabs(value) < pow(10, -SOUND_PLACES) ? 0 : value);
    if (places > 0)
        drop_spare_places(out);
}

static void append_duration(Text *out, double days)
{
    const long long thousandths = llround(fabs(days) * SECONDS_A_DAY * 1000);
    const long long seconds = thousandths / 1000;
    text_printf(out, "%s%lld:%02lld:%02lld.%03lld", days < 0 && thousandths ? "-" : "",
                seconds / 3600, seconds / 60 % 60, seconds % 60, thousandths % 1000);
    drop_spare_places(out);
}

static void append_date(Text *out, WallTime time, bool with_time)
{
    const Date date = date_of(time);
    text_printf(out, "%04d-%02d-%02d", (int)date.year, date.month, date.day);
    if (with_time || time % SECONDS_A_DAY != 0)
        text_printf(out, " %02d:%02d:%02d", date.hour, date.minute, date.second);
}

static void append_days(Text *out, double days, NumberKind kind, int unix_day)
{
    /* A format such as "d h:mm" shows a few days' work, not a moment in January 1900. */
    const bool span =
        kind == SHOWS_ELAPSED_TIME || (kind == SHOWS_DAY ? days < 1 : days < LEAST_HIDDEN_DAY);
    if (span) {
        append_duration(out, days);
        return;
    }
    days += unix_day == UNIX_DAY_SINCE_1900 && days < MARCH_1900 - 1;
    append_date(out, llround((days - unix_day) * SECONDS_A_DAY), kind != SHOWS_DAY);
}

void append_stored_number(Text *out, const char *stored, NumberFormat format, int unix_day)
{
    if (format.kind == SHOWS_NUMBER && *stored && !stored[strspn(stored, digits)]) {
        text_repeat(out, "0", format.least_digits - (int)strlen(stored));
        text_append(out, stored);
        return;
    }
    char *end = NULL;
    const double value = strtod(stored, &end);
    if (end == stored || end[strspn(end, " \t\r\n")] || !(fabs(value) < 1e30))
        text_append(out, stored);
    else if (format.kind == SHOWS_NUMBER || fabs(value) >= DAY_AFTER_9999)
        append_decimal(out, value);
    else
        append_days(out, value, format.kind, unix_day);
}

/* Reads three numbers parted by `sign`, of which only a time's last may have a point. */
static bool take_three(const char **cursor, char sign, double numbers[3])
{
    const char *at = *cursor;
    for (int i = 0; i < 3; i++) {
        const size_t length = strspn(at, digits);
        char *end = NULL;
        numbers[i] = strtod(at, &end);
        if (length == 0 || !(numbers[i] <= 9999) || (i < 2 && at[length] != sign))
            return false;
        at = end + (i < 2 && *end == sign);
    }
    *cursor = at;
    return true;
}

void append_stored_date(Text *out, const char *stored, NumberFormat format, int unix_day)
{
    const char *cursor = stored;
    double day[3] = {0};
    double time[3] = {0};
    const bool has_day = take_three(&cursor, '-', day);
    cursor += *cursor == 'T';
    const bool has_time = take_three(&cursor, ':', time);
    const Date date =
        has_day ? (Date){.year = (int)day[0], .month = (int)day[1], .day = (int)day[2]} : (Date){0};
    if ((has_day ? !date_exists(date) : !has_time) || (*cursor && *cursor != 'Z')) {
        text_append(out, stored);
        return;
    }
    double days = has_day ? (double)wall_time_of(date) / SECONDS_A_DAY + unix_day : 0;
    days -= unix_day == UNIX_DAY_SINCE_1900 && days >= 1 && days < MARCH_1900;
    days += has_time ? (time[0] * 3600 + time[1] * 60 + time[2]) / SECONDS_A_DAY : 0;
    append_days(out, days, format.kind == SHOWS_NUMBER ? SHOWS_DAY : format.kind, unix_day);
}
