#include "format/table/dates.h"

#include "format/lines.h"

#include <ctype.h>
#include <string.h>

/* Days since 1900, from 2017 to 2050, and that of 1970-01-01. */
enum { FIRST_DAY_NUMBER = 43000, LAST_DAY_NUMBER = 55000, EPOCH_DAY_NUMBER = 25569 };

static const char *const months[] = {
    "january januar jänner enero janvier gennaio janeiro januari stycznia ledna января",
    "february februar febrero février fevrier febbraio fevereiro februari lutego února февраля",
    "march märz mrz maerz marzo mars março maart mrt marca března марта",
    "april abril avril aprile kwietnia dubna апреля",
    "may mai mayo maggio maio mei maja května мая",
    "june juni junio juin giugno junho czerwca června июня",
    "july juli julio juillet luglio julho lipca července июля",
    "august agosto août aout augustus augusti sierpnia srpna августа",
    "september septiembre septembre settembre setembro września září сентября",
    "october oktober octubre octobre ottobre outubro października října октября",
    "november noviembre novembre novembro listopada listopadu ноября",
    "december dezember diciembre décembre decembre dicembre dezembro grudnia prosince декабря",
};

static const char weekdays[] =
    "monday tuesday wednesday thursday friday saturday sunday montag "
    "dienstag mittwoch donnerstag freitag samstag sonntag lundi mercredi "
    "jeudi vendredi samedi dimanche";
static const char fillers[] = "t st nd rd th er of at de um uhr mo di mi do fr sa so r г 年 月 日 "
                              "년 월 일";

typedef struct {
    int numbers[3], digits[3];
    int count;
    int month; /* by name; 0 if there is none */
    char half; /* 'a' or 'p', for a clock of twelve hours */
} DateParts;

static bool abbreviates(const char *list, Span word)
{
    Span rest = span_of_string(list);
    for (Span known; span_length(word) >= 3 && take_word(&rest, &known);) {
        if (span_length(known) >= span_length(word) &&
            strncasecmp(known.begin, word.begin, span_length(word)) == 0)
            return true;
    }
    return false;
}

static bool read_date_word(Span word, DateParts *parts)
{
    for (int month = 1; month <= COUNT_OF(months); month++) {
        if (abbreviates(months[month - 1], word)) {
            parts->month = month;
            return true;
        }
    }
    if (span_is_listed("am pm", word))
        parts->half = (char)(*word.begin | ' ');
    return span_is_listed("am pm", word) || span_is_listed(fillers, word) ||
           abbreviates(weekdays, word);
}

/* Each returns where it stopped, or NULL if the text is something else. */
static const char *read_digits(const char *at, int most, int *value)
{
    const size_t count = strspn(at, "0123456789");
    if (count == 0 || count > (size_t)most)
        return NULL;
    *value = (int)strtol(at, NULL, 10);
    return at + count;
}

static const char *read_time_of_day(const char *at, WrittenDate *written)
{
    Date *date = &written->date;
    if (written->timed)
        return NULL;
    written->timed = true;
    at = read_digits(at, 2, &date->hour);
    if (at && *at == ':')
        at = read_digits(at + 1, 2, &date->minute);
    if (at && *at == ':')
        at = read_digits(at + 1, 2, &date->second);
    return at && *at == '.' ? at + 1 + strspn(at + 1, "0123456789") : at;
}

static const char *read_part(const char *at, DateParts *parts, WrittenDate *written)
{
    const char *end = at + strspn(at, "0123456789");
    if (end == at) {
        while (*end & 0x80 || isalpha((unsigned char)*end))
            end++;
        return end > at && read_date_word((Span){at, end}, parts) ? end : NULL;
    }
    const Span after = span_trimmed(span_of_string(end));
    if (*end == ':' || span_is_listed("am pm", after))
        return read_time_of_day(at, written);
    if (parts->count == 3)
        return NULL;
    parts->digits[parts->count] = (int)(end - at);
    return read_digits(at, 4, &parts->numbers[parts->count++]);
}

static bool assemble(const DateParts *parts, WrittenDate *written)
{
    Date *date = &written->date;
    const bool named = parts->count == 2 && parts->month;
    const bool year_first = parts->digits[0] == 4;
    const int year = year_first ? 0 : parts->count - 1;
    if ((!named && parts->count != 3) || parts->digits[year] % 2 != 0)
        return false;
    written->short_year = parts->digits[year] == 2;
    written->loose = !named && !year_first;
    date->year = parts->numbers[year] + (written->short_year ? 2000 : 0);
    date->month = named ? parts->month : parts->numbers[1];
    date->day = parts->numbers[year_first ? parts->count - 1 : 0];
    if (parts->half && (!written->timed || date->hour < 1 || date->hour > 12))
        return false;
    if (parts->half)
        date->hour = date->hour % 12 + (parts->half == 'p' ? 12 : 0);
    return true;
}

bool written_date_read(const char *text, WrittenDate *written)
{
    *written = (WrittenDate){0};
    DateParts parts = {0};
    for (const char *at = text; *at;) {
        const Span rest = span_of_string(at);
        if (span_begins(rest, "\u00a0") || span_begins(rest, "\u202f"))
            at += *at == '\xc2' ? 2 : 3;
        else if (strchr(" \n.,/-()", *at))
            at++;
        else if (!(at = read_part(at, &parts, written)))
            return false;
    }
    return assemble(&parts, written);
}

bool written_date_of_number(const char *text, WrittenDate *written)
{
    *written = (WrittenDate){0};
    Problem ignored;
    Time number = 0;
    if (!time_parse(text, NULL, &number, NULL, &ignored))
        return false;
    const int64_t whole = number / TIME_UNIT;
    if (whole >= FIRST_DAY_NUMBER && whole <= LAST_DAY_NUMBER) {
        const int64_t minutes = (number % TIME_UNIT * MINUTES_A_DAY + TIME_UNIT / 2) / TIME_UNIT;
        written->date = date_of((whole - EPOCH_DAY_NUMBER) * SECONDS_A_DAY + 60 * minutes);
        written->timed = minutes > 0;
        return true;
    }
    written->date = (Date){whole / 10000, (int)(whole / 100 % 100), .day = (int)(whole % 100)};
    return number % TIME_UNIT == 0 && whole / 1000000 == 20 && date_exists(written->date);
}
