#include "shop/duration.h"

#include "base/names.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { TIME_PLACES = 6, FINE_PLACES = 18, LARGEST_POWER = 32, LIMB_PLACES = 12, LIMBS = 3 };
#define LIMB_BASE UINT64_C(1000000000000)

/* An amount read to 18 places, so that converting the unit comes before rounding. Each limb is
 * twelve digits, the lowest first: limb 0 is what a Time cannot hold. The last may run over. */
typedef struct {
    uint64_t limb[LIMBS];
} Fine;

static const Fine fine_zero = {{0, 0, 0}};
static const Fine fine_sixty = {{0, 60 * TIME_UNIT, 0}};
static const Fine fine_too_large = {{0, 0, 1000000000}};

/* amount * factor + more, for a factor up to the seconds of a day. */
static Fine fine_scaled(Fine amount, int factor, Fine more)
{
    for (int i = 0; i < LIMBS; i++)
        more.limb[i] += amount.limb[i] * (uint64_t)factor;
    for (int i = 0; i + 1 < LIMBS; i++) {
        more.limb[i + 1] += more.limb[i] / LIMB_BASE;
        more.limb[i] %= LIMB_BASE;
    }
    return more;
}

/* A remainder sets the lowest bit. */
static Fine fine_divided(Fine amount, int divisor)
{
    uint64_t rest = 0;
    for (int i = LIMBS - 1; i >= 0; i--) {
        rest = rest * LIMB_BASE + amount.limb[i];
        amount.limb[i] = rest / (uint64_t)divisor;
        rest %= (uint64_t)divisor;
    }
    amount.limb[0] |= rest != 0;
    return amount;
}

static bool fine_less(Fine a, Fine b)
{
    int i = LIMBS - 1;
    while (i > 0 && a.limb[i] == b.limb[i])
        i--;
    return a.limb[i] < b.limb[i];
}

int earlier_first(const void *left, const void *right)
{
    return COMPARE(*(const Time *)left, *(const Time *)right);
}

/* Digit by digit from the right, as printf() would be most of the cost of a large report. */
TimeText time_text(Time time)
{
    char digits[sizeof(TimeText)];
    char *first = digits + sizeof digits - 1;
    uint64_t rest = time < 0 ? -(uint64_t)time : (uint64_t)time;
    *first = '\0';
    for (int place = 0; place <= TIME_PLACES || rest > 0; place++, rest /= 10) {
        if (place == TIME_PLACES && *first)
            *--first = '.';
        if (place >= TIME_PLACES || *first || rest % 10 != 0)
            *--first = (char)('0' + rest % 10);
    }
    if (time < 0)
        *--first = '-';
    TimeText out;
    memcpy(out.text, first, (size_t)(digits + sizeof digits - first));
    return out;
}

static int seconds_in(const char *word, size_t length)
{
    static const struct {
        int seconds;
        const char *words[5];
    } units[] = {{1, {"s", "sec", "secs", "second", "seconds"}},
                 {60, {"m", "min", "mins", "minute", "minutes"}},
                 {3600, {"h", "hr", "hrs", "hour", "hours"}},
                 {86400, {"d", "day", "days"}}};
    for (int u = 0; u < COUNT_OF(units); u++) {
        for (int w = 0; w < COUNT_OF(units[u].words) && units[u].words[w]; w++) {
            const char *known = units[u].words[w];
            if (strlen(known) == length && strncasecmp(known, word, length) == 0)
                return units[u].seconds;
        }
    }
    return 0;
}

int unit_seconds(const char *unit)
{
    return unit ? seconds_in(unit, strlen(unit)) : 0;
}

static long read_exponent(const char **cursor)
{
    const char *at = *cursor;
    if ((*at != 'e' && *at != 'E') || !is_digit(at[1 + (at[1] == '+' || at[1] == '-')]))
        return 0;
    char *end = NULL;
    const long exponent = strtol(at + 1, &end, 10);
    *cursor = end;
    return CLAMP(exponent, -1000000000L, 1000000000L);
}

/* Reads one decimal number. A huge one gives fine_too_large; digits too fine to hold set the
 * lowest bit, so that the value is still known to be inexact and above 0. */
static bool read_number(const char **cursor, Fine *value)
{
    const char *first = *cursor;
    const size_t whole = strspn(first, "0123456789");
    const bool point = first[whole] == '.';
    const size_t places = point ? strspn(first + whole + 1, "0123456789") : 0;
    if (whole + places == 0)
        return false;
    const char *end = *cursor = first + whole + point + places;
    long power = (long)whole + read_exponent(cursor) + FINE_PLACES;
    *value = fine_zero;
    for (const char *c = first; c < end; c++) {
        power -= *c != '.';
        if (*c == '.' || *c == '0')
            continue;
        if (power > LARGEST_POWER) {
            *value = fine_too_large;
            break;
        }
        if (power < 0) {
            value->limb[0] |= 1;
            break;
        }
        uint64_t digit = (uint64_t)(*c - '0');
        for (long i = 0; i < power % LIMB_PLACES; i++)
            digit *= 10;
        value->limb[power / LIMB_PLACES] += digit;
    }
    return true;
}

/* h:mm[:ss], into seconds. */
static bool read_clock(const char *cursor, Fine *seconds)
{
    int fields = 0;
    for (*seconds = fine_zero; fields < 3; cursor++) {
        Fine field = fine_zero;
        if (!read_number(&cursor, &field) || (fields > 0 && !fine_less(field, fine_sixty)))
            return false;
        *seconds = fine_scaled(*seconds, 60, field);
        fields++;
        if (*cursor != ':')
            break;
    }
    *seconds = fine_scaled(*seconds, fields == 2 ? 60 : 1, fine_zero);
    return *cursor == '\0' && cursor[-1] != ':';
}

/* Amounts that each name their unit, as in "1h 30min", into seconds. */
static bool read_amounts(const char *cursor, Fine *seconds)
{
    const Fine most = fine_scaled(fine_too_large, 86400, fine_zero);
    for (*seconds = fine_zero; *cursor; cursor += strspn(cursor, " ")) {
        Fine amount = fine_zero;
        if (!read_number(&cursor, &amount))
            return false;
        cursor += strspn(cursor, " ");
        size_t length = 0;
        while (isalpha((unsigned char)cursor[length]))
            length++;
        const int each = seconds_in(cursor, length);
        if (!each)
            return false;
        *seconds = fine_scaled(amount, each, *seconds);
        if (fine_less(most, *seconds))
            *seconds = most;
        cursor += length;
    }
    return true;
}

static bool is_skip(const char *word)
{
    static const char *const skips[] = {"", "-", "–", "—", "~", "skip", "null"};
    for (int i = 0; i < COUNT_OF(skips); i++) {
        if (strcasecmp(word, skips[i]) == 0)
            return true;
    }
    return false;
}

static bool read_value(const char *word, const char *unit, Fine *value, Problem *problem)
{
    const char *cursor = word + (*word == '+');
    if (is_skip(word) || (read_number(&cursor, value) && *cursor == '\0'))
        return true;
    if (*word == '-' && (is_digit(word[1]) || word[1] == '.')) {
        problem_set(problem, "the time %.60s is negative", word);
        return problem_advise(problem, "A time is 0 or more; 0 skips the stage.");
    }
    Fine seconds = fine_zero;
    if (!(strchr(word, ':') ? read_clock(word, &seconds) : read_amounts(word, &seconds))) {
        problem_set(problem, "\"%.60s\" is not a time", word);
        return problem_advise(problem, "Write a number such as 12.5, or skip.");
    }
    const int each = unit_seconds(unit);
    if (!each) {
        problem_set(problem, "\"%.60s\" cannot be converted: the shop has no time unit", word);
        return problem_advise(problem, "Give the shop a unit (s, min, h or d), or write a number.");
    }
    *value = fine_divided(seconds, each);
    return true;
}

static bool round_value(const char *word, Fine value, Time *time, Problem *problem)
{
    const uint64_t most = MAX_TOTAL_TIME;
    const uint64_t nearest = MIN(value.limb[2], most / LIMB_BASE + 1) * LIMB_BASE + value.limb[1] +
                             (value.limb[0] >= LIMB_BASE / 2);
    if (nearest > most) {
        problem_set(problem, "the time %.60s is past the limit on total time, %s", word,
                    time_text(MAX_TOTAL_TIME).text);
        return problem_advise(problem, "Use a larger unit.");
    }
    if (nearest == 0 && value.limb[0] != 0) {
        problem_set(problem, "the time %.60s would round to 0, which is a skip", word);
        return problem_advise(problem, "Times have six decimal places; use a smaller unit.");
    }
    *time = (Time)nearest;
    return true;
}

bool time_parse(const char *typed, const char *unit, Time *time, bool *rounded, Problem *problem)
{
    const size_t digits = strspn(typed, "0123456789");
    Fine value = fine_zero;
    bool ok = true;
    if (digits > 0 && digits <= 12 && typed[digits] == '\0') {
        /* Whole numbers are nearly all of a large file. */
        *time = strtoll(typed, NULL, 10) * TIME_UNIT;
    } else {
        char *word = name_trimmed(typed);
        ok = read_value(word, unit, &value, problem) && round_value(word, value, time, problem);
        free(word);
    }
    if (rounded && ok && value.limb[0] != 0)
        *rounded = true;
    return ok;
}
