#include "shop/when.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define DIGITS "0123456789"

/* What the words have said so far; NONE for what they have not. */
typedef struct {
    int year, month, day, weekday;
    int second; /* of the day */
    bool next;
    bool from_today;
    int days_on;
    bool twice; /* something was said twice */
} Said;

static size_t letters_at(const char *cursor)
{
    size_t length = 0;
    while (isalpha((unsigned char)cursor[length]))
        length++;
    return length;
}

static bool take_keyword(const char **cursor, const char *word)
{
    const char *first = *cursor + strspn(*cursor, " ");
    if (letters_at(first) != strlen(word) || strncasecmp(first, word, strlen(word)) != 0)
        return false;
    *cursor = first + strlen(word);
    return true;
}

/* NONE unless it has from `least` to `most` digits. */
static int take_digits(const char **cursor, size_t least, size_t most)
{
    const char *first = *cursor;
    const size_t digits = strspn(first, DIGITS);
    if (digits < least || digits > most)
        return NONE;
    *cursor += digits;
    return (int)strtol(first, NULL, 10);
}

static int month_named(const char *word)
{
    static const char *const names[] = {"January",   "February", "March",    "April",
                                        "May",       "June",     "July",     "August",
                                        "September", "October",  "November", "December"};
    const size_t length = letters_at(word);
    for (int month = 1; month <= COUNT_OF(names) && length >= 3; month++) {
        if (strncasecmp(word, names[month - 1], length) == 0)
            return month;
    }
    return NONE;
}

static bool say(Said *said, int *field, int value)
{
    said->twice = said->twice || *field != NONE;
    *field = value;
    return value != NONE;
}

static bool names_a_day(const Said *said)
{
    return said->from_today || said->weekday != NONE || said->day != NONE;
}

static bool take_letters(const char **cursor, Said *said)
{
    static const char *const days[] = {"yesterday", "today", "tomorrow"};
    for (int i = 0; i < COUNT_OF(days); i++) {
        if (take_keyword(cursor, days[i])) {
            said->twice = said->twice || said->from_today;
            said->days_on = i - 1;
            return said->from_today = true;
        }
    }
    if (take_keyword(cursor, "noon") || take_keyword(cursor, "midday"))
        return say(said, &said->second, SECONDS_A_DAY / 2);
    if (take_keyword(cursor, "midnight"))
        return say(said, &said->second, SECONDS_A_DAY);
    if (take_keyword(cursor, "next"))
        return said->next = true;
    if (take_keyword(cursor, "at") || take_keyword(cursor, "on"))
        return true;
    const char *word = *cursor;
    const int weekday = weekday_named(word, letters_at(word));
    *cursor += letters_at(word);
    return weekday != NONE ? say(said, &said->weekday, weekday)
                           : say(said, &said->month, month_named(word));
}

/* What may follow the hour. */
static bool take_rest_of_time(const char **cursor, int hour, Said *said)
{
    int past = 0;
    for (int each = 60; each > 0 && **cursor == ':'; each /= 60) {
        ++*cursor;
        const int count = take_digits(cursor, 2, 2);
        if (count == NONE || count >= 60)
            return false;
        past += count * each;
    }
    const bool afternoon = take_keyword(cursor, "pm");
    if (afternoon || take_keyword(cursor, "am")) {
        if (hour < 1 || hour > 12)
            return false;
        hour = hour % 12 + (afternoon ? 12 : 0);
    }
    return hour * 3600 + past <= SECONDS_A_DAY && say(said, &said->second, hour * 3600 + past);
}

static bool take_figures(const char **cursor, Said *said)
{
    if (strspn(*cursor, DIGITS) == 4) {
        say(said, &said->year, take_digits(cursor, 4, 4));
        int *const fields[] = {&said->month, &said->day};
        for (int i = 0; i < COUNT_OF(fields) && **cursor == '-'; i++) {
            ++*cursor;
            if (!say(said, fields[i], take_digits(cursor, 1, 2)))
                return false;
        }
        return true;
    }
    const int number = take_digits(cursor, 1, 2);
    const char *ahead = *cursor;
    if (number == NONE)
        return false;
    if (**cursor == ':' || take_keyword(&ahead, "am") || take_keyword(&ahead, "pm"))
        return take_rest_of_time(cursor, number, said);
    if (take_keyword(cursor, "st") || take_keyword(cursor, "nd") || take_keyword(cursor, "rd") ||
        take_keyword(cursor, "th") ||
        (said->day == NONE &&
         (said->month != NONE || month_named(ahead + strspn(ahead, " ")) != NONE)))
        return say(said, &said->day, number);
    return names_a_day(said) && take_rest_of_time(cursor, number, said);
}

/* False unless every word is understood, and together they name one day or time. */
static bool read_words(const char *cursor, Said *said)
{
    *said = (Said){.year = NONE, .month = NONE, .day = NONE, .weekday = NONE, .second = NONE};
    for (; *cursor; cursor += strspn(cursor, " ,")) {
        if (!(is_digit(*cursor) ? take_figures(&cursor, said) : take_letters(&cursor, said)))
            return false;
    }
    const bool dated = said->day != NONE;
    return !said->twice && dated == (said->month != NONE) && (dated || said->year == NONE) &&
           !(said->from_today && (dated || said->weekday != NONE)) &&
           (!said->next || (said->weekday != NONE && !dated)) &&
           (names_a_day(said) || said->second != NONE);
}

static bool find_date(const Said *said, const char *typed, WallTime base, WallTime *midnight,
                      Problem *problem)
{
    *midnight = NO_TIME;
    for (int years_on = -1; years_on <= 1; years_on++) {
        const Date date = {.year = said->year != NONE ? said->year : date_of(base).year + years_on,
                           .month = said->month,
                           .day = said->day};
        if (date_exists(date) &&
            (*midnight == NO_TIME || llabs(wall_time_of(date) - base) <= llabs(*midnight - base)))
            *midnight = wall_time_of(date);
    }
    if (*midnight == NO_TIME)
        return problem_set(problem, "there is no such date as %.60s", typed);
    const Date date = date_of(*midnight);
    return said->weekday == NONE || said->weekday == date.weekday ||
           problem_set(problem, "%d %s %d is a %s, not a %s", date.day, month_name(date.month),
                       (int)date.year, weekday_name(date.weekday), weekday_name(said->weekday));
}

/* The beginning of the day that is meant, when no date is given. */
static WallTime find_day(const Said *said, WallTime base)
{
    const WallTime today = SECONDS_A_DAY * floor_divide(base, SECONDS_A_DAY);
    const bool past = said->second != NONE && today + said->second < base;
    if (said->from_today)
        return today + said->days_on * SECONDS_A_DAY;
    if (said->weekday == NONE)
        return today + (past ? SECONDS_A_DAY : 0);
    const int days = (said->weekday - date_of(base).weekday + DAYS_A_WEEK) % DAYS_A_WEEK;
    return today + (days == 0 && (past || said->next) ? DAYS_A_WEEK : days) * SECONDS_A_DAY;
}

/* 1 for "+2h" or "in 2h" and -1 for "2h ago", leaving *amount as "2h"; else 0. */
static int direction_of(char *words, const char **amount)
{
    const size_t length = strlen(words);
    const size_t ago = strlen(" ago");
    *amount = words;
    if (length > ago && strcasecmp(words + length - ago, " ago") == 0) {
        words[length - ago] = '\0';
        return -1;
    }
    take_keyword(amount, "now");
    *amount += strspn(*amount, " ");
    if (**amount != '+')
        return take_keyword(amount, "in");
    ++*amount;
    return 1;
}

static bool read_span(const Shop *shop, const char *amount, Time *span, Problem *problem)
{
    if (strpbrk(amount, DIGITS))
        return time_parse(amount, shop->unit, span, NULL, problem);
    problem_set(problem, "it does not say how long");
    return problem_advise(problem, unit_seconds(shop->unit)
                                       ? "Write a length of time, such as +2h."
                                       : "Write a length of time, such as +30.");
}

static bool read_when(const Shop *shop, const char *words, Time base, DaySide side, Time *moment,
                      Problem *problem)
{
    Said said;
    const bool worded = read_words(words, &said);
    if (worded && shop_has_clock(shop)) {
        const WallTime from = moment_wall_time(shop, base);
        WallTime midnight = find_day(&said, from);
        if (said.day != NONE && !find_date(&said, words, from, &midnight, problem))
            return false;
        const int usual = side == DAY_END ? SECONDS_A_DAY : 0;
        *moment = moment_at(shop, midnight + (said.second != NONE ? said.second : usual));
        return true;
    }
    /* With a clock, 25:00 is a slip rather than a time since the start. */
    const bool dated = strspn(words, DIGITS) > 0 && strpbrk(words, "-/");
    const bool slip = shop_has_clock(shop) && !dated && strchr(words, ':');
    if (!slip && moment_parse(shop, words, side, moment, problem))
        return true;
    if (dated)
        return false;
    if (worded) {
        problem_set(problem, "\"%.60s\" needs a clock, and the shop has none", words);
        return problem_advise(problem, "Give the shop a start, or write a time since 0.");
    }
    problem_set(problem, "\"%.60s\" is not a moment", words);
    return problem_advise(problem,
                          shop_has_clock(shop)
                              ? "Write one like these: fri 14:00, tomorrow, 5 Jan, +2h."
                              : "Write a time since 0, such as 120, or from now, such as +30.");
}

bool when_parse(const Shop *shop, const char *typed, Time base, DaySide side, Time *moment,
                Problem *problem)
{
    char *words = name_trimmed(typed);
    const char *amount = NULL;
    const int direction = direction_of(words, &amount);
    Time span = 0;
    bool ok = true;
    if (direction == 0 && !names_equal(words, "now")) {
        ok = read_when(shop, words, base, side, moment, problem);
    } else {
        ok = direction == 0 || read_span(shop, amount, &span, problem);
        if (ok)
            *moment = base + direction * span;
    }
    free(words);
    return ok;
}
