#include "shop/hours.h"

#include <assert.h>
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char *const full_names[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                         "Friday", "Saturday", "Sunday"};

const char *weekday_name(int day)
{
    static const char *const names[] = {"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
    assert(day >= 0 && day < DAYS_A_WEEK);
    return names[day];
}

int weekday_named(const char *word, size_t length)
{
    for (int day = 0; day < DAYS_A_WEEK && length >= 3; day++) {
        if (strncasecmp(word, full_names[day], length) == 0)
            return day;
    }
    return -1;
}

static void pass_blanks(const char **cursor)
{
    *cursor += strspn(*cursor, " \t");
}

static bool take_dash(const char **cursor)
{
    static const char *const dashes[] = {"-", "–", "—", "to "};
    pass_blanks(cursor);
    for (int i = 0; i < COUNT_OF(dashes); i++) {
        if (strncasecmp(*cursor, dashes[i], strlen(dashes[i])) == 0) {
            *cursor += strlen(dashes[i]);
            pass_blanks(cursor);
            return true;
        }
    }
    return false;
}

static int take_day(const char **cursor)
{
    const char *word = *cursor;
    while (isalpha((unsigned char)**cursor))
        ++*cursor;
    return weekday_named(word, (size_t)(*cursor - word));
}

static bool take_days(const char **cursor, unsigned *days)
{
    for (*days = 0; isalpha((unsigned char)**cursor); *cursor += strspn(*cursor, " \t,/")) {
        int day = take_day(cursor);
        const int last = take_dash(cursor) ? take_day(cursor) : day;
        if (day < 0 || last < 0)
            return false;
        for (*days |= 1U << last; day != last; day = (day + 1) % DAYS_A_WEEK)
            *days |= 1U << day;
    }
    return true;
}

static bool take_time_of_day(const char **cursor, int *minutes)
{
    const size_t digits = strspn(*cursor, "0123456789");
    if (digits < 1 || digits > 2)
        return false;
    *minutes = 60 * (int)strtol(*cursor, NULL, 10);
    *cursor += digits;
    if (**cursor == ':') {
        const char *past = *cursor + 1;
        if (strspn(past, "0123456789") != 2 || past[0] > '5')
            return false;
        *minutes += (int)strtol(past, NULL, 10);
        *cursor = past + 2;
    }
    return *minutes <= MINUTES_A_DAY;
}

bool shift_parse(const char *typed, Shift *shift, Problem *problem)
{
    const char *cursor = typed;
    *shift = (Shift){0, 0, MINUTES_A_DAY};
    pass_blanks(&cursor);
    const char *fault = NULL;
    if (!*cursor || !take_days(&cursor, &shift->days))
        fault = "its days should be among Mon, Tue, Wed, Thu, Fri, Sat and Sun";
    else if (*cursor && !(take_time_of_day(&cursor, &shift->from) && take_dash(&cursor) &&
                          take_time_of_day(&cursor, &shift->to) && shift->from < MINUTES_A_DAY &&
                          !cursor[strspn(cursor, " \t")]))
        fault = "it should end with two times of day, from 00:00 to 24:00";
    if (fault) {
        problem_set(problem, "\"%.60s\" is not a shift: %s", typed, fault);
        return problem_advise(problem, "Write a shift like this: Mon-Fri 06:00-14:00.");
    }
    if (!shift->days)
        shift->days = EVERY_DAY;
    return true;
}

static bool works_on(Shift shift, int day)
{
    return shift.days >> day % DAYS_A_WEEK & 1;
}

ShiftText shift_text(Shift shift)
{
    /* A run of days may pass Sunday, so begin where one begins. */
    int first = 0;
    while (shift.days != EVERY_DAY && first < DAYS_A_WEEK &&
           !(works_on(shift, first) && !works_on(shift, first + DAYS_A_WEEK - 1)))
        first++;
    Text text = {0};
    for (int day = first; day < first + DAYS_A_WEEK; day++) {
        if (!works_on(shift, day))
            continue;
        text_printf(&text, "%s%s", text.length ? "/" : "", weekday_name(day % DAYS_A_WEEK));
        const int began = day;
        while (day + 1 < first + DAYS_A_WEEK && works_on(shift, day + 1))
            day++;
        if (day > began)
            text_printf(&text, "-%s", weekday_name(day % DAYS_A_WEEK));
    }
    text_printf(&text, " %02d:%02d-%02d:%02d", shift.from / 60, shift.from % 60, shift.to / 60,
                shift.to % 60);
    ShiftText out;
    snprintf(out.text, sizeof out.text, "%s", text_string(&text));
    text_free(&text);
    return out;
}

int shift_minutes(Shift shift)
{
    return shift.to - shift.from + (shift.to > shift.from ? 0 : MINUTES_A_DAY);
}

void hours_add_shift(Hours *hours, Shift shift)
{
    assert(hours->count < MAX_SHIFTS && shift.days);
    hours->kind = HOURS_SHIFTS;
    RESIZE(hours->shifts, hours->count + 1);
    hours->shifts[hours->count++] = shift;
}

int hours_open_minutes(const Hours *hours, Period *open)
{
    int count = 0;
    for (int s = 0; s < hours->count; s++) {
        for (int day = 0; day < DAYS_A_WEEK; day++) {
            if (!works_on(hours->shifts[s], day))
                continue;
            const Time from = day * MINUTES_A_DAY + hours->shifts[s].from;
            const Time to = from + shift_minutes(hours->shifts[s]);
            open[count++] = (Period){from, MIN(to, MINUTES_A_WEEK)};
            if (to > MINUTES_A_WEEK)
                open[count++] = (Period){0, to - MINUTES_A_WEEK};
        }
    }
    return periods_join(open, count);
}

bool hours_ever_close(const Hours *hours)
{
    Period open[MOST_OPEN_PERIODS];
    return hours->kind == HOURS_SHIFTS &&
           (hours_open_minutes(hours, open) != 1 || open[0].to - open[0].from < MINUTES_A_WEEK);
}

void downtimes_add(Downtimes *down, Time from, Time to, const char *note)
{
    assert(from < to);
    RESIZE(down->list, down->count + 1);
    down->list[down->count++] = (Downtime){from, to, string_clone(note)};
}

void downtimes_remove(Downtimes *down, int index)
{
    assert(index >= 0 && index < down->count);
    free(down->list[index].note);
    CLOSE_GAP(down->list, index, --down->count - index);
}

int periods_join(Period *periods, int count)
{
    qsort(periods, (size_t)count, sizeof *periods, earlier_first);
    int kept = 0;
    for (int i = 0; i < count; i++) {
        if (kept > 0 && periods[i].from <= periods[kept - 1].to)
            periods[kept - 1].to = MAX(periods[kept - 1].to, periods[i].to);
        else
            periods[kept++] = periods[i];
    }
    return kept;
}
