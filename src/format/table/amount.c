#include "format/table/amount.h"

#include "base/utf8.h"

#include <string.h>

#define DIGITS "0123456789"

enum { GROUP = 3, FULL_WIDTH_SHIFT = 0xfee0 };

static char ascii_twin(CodePoint code)
{
    if (code > 0xff00 && code < 0xff5f)
        return (char)(code - FULL_WIDTH_SHIFT);
    if (code == 0xa0 || code == 0x202f || code == 0x2009)
        return ' ';
    return code == 0x2212 ? '-' : code == 0x2019 ? '\'' : 0;
}

/* Copies the cell, with typographers' digits, spaces and signs made plain. */
static void copy_plainly(const char *cell, const char *end, char *plain)
{
    while (cell < end) {
        const char *at = cell;
        const char twin = ascii_twin(utf8_decode(&cell, end));
        if (twin)
            *plain++ = twin;
        while (!twin && at < cell)
            *plain++ = *at++;
    }
    *plain = '\0';
}

static void append(Amount *amount, const char *bytes, size_t count)
{
    const size_t length = strlen(amount->text);
    count = MIN(count, sizeof amount->text - 1 - length);
    memcpy(amount->text + length, bytes, count);
    amount->text[length + count] = '\0';
}

static bool is_point(char byte)
{
    return byte == '.' || byte == ',';
}

/* The mark between the thousands of the number at `at`, or 0 if it has none. */
static char group_mark(const char *at, char decimal, Amount *amount)
{
    const size_t lead = strspn(at, DIGITS);
    const char mark = at[lead];
    if (lead == 0 || lead > GROUP || *at == '0' || !mark || !strchr(".,' ", mark) ||
        strspn(at + lead + 1, DIGITS) != GROUP)
        return 0;
    if (!is_point(mark))
        return mark;
    const char *after = at + lead + 1 + GROUP;
    if (is_point(*after) && is_digit(after[1])) {
        amount->decimal = mark == '.' ? ',' : '.';
        return mark;
    }
    amount->doubtful = mark;
    return decimal && decimal != mark ? mark : 0;
}

static const char *copy_digits(const char *at, Amount *amount)
{
    const size_t count = strspn(at, DIGITS);
    append(amount, at, count);
    return at + count;
}

/* Each of these returns where it stopped, or NULL if the text is something else. */
static const char *copy_number(const char *at, char decimal, Amount *amount)
{
    if (!is_digit(at[is_point(*at)]))
        return NULL;
    const char mark = group_mark(at, decimal, amount);
    at = copy_digits(at, amount);
    while (mark && *at == mark && strspn(at + 1, DIGITS) == GROUP)
        at = copy_digits(at + 1, amount);
    if (is_point(*at) && *at != mark && (is_digit(at[1]) || (*at == '.' && !at[1]))) {
        if (!amount->doubtful)
            amount->decimal = *at;
        append(amount, ".", 1);
        at = copy_digits(at + 1, amount);
    }
    if (*at != 'e' && *at != 'E')
        return at;
    const size_t lead = at[1] == '+' || at[1] == '-' ? 2 : 1;
    if (!is_digit(at[lead]))
        return at;
    append(amount, at, lead);
    return copy_digits(at + lead, amount);
}

static const char *copy_unit(const char *at, Amount *amount)
{
    const Span word = {at, at + strcspn(at, DIGITS)};
    const Unit unit = unit_named(span_trimmed(word));
    if (unit == UNIT_NONE)
        return NULL;
    amount->unit = unit_finer(amount->unit, unit);
    append(amount, unit_symbol(unit), strlen(unit_symbol(unit)));
    return word.end;
}

/* "1:30" and "1:30 h" are hours and minutes; "1:30 min" is minutes and seconds. */
static bool read_clock(const char *at, Amount *amount)
{
    const size_t length = strspn(at, DIGITS ":.,");
    const Unit unit = unit_named(span_trimmed(span_of_string(at + length)));
    if (at[length] && unit != UNIT_HOURS && unit != UNIT_MINUTES)
        return false;
    if (unit == UNIT_MINUTES)
        append(amount, "0:", 2);
    append(amount, at, length);
    for (char *comma; (comma = strchr(amount->text, ','));)
        *comma = '.';
    const char *last = strrchr(amount->text, ':');
    const bool seconds = last != strchr(amount->text, ':') && strcmp(last, ":00") != 0;
    amount->stopwatch = !at[length] && last == strchr(amount->text, ':') && strchr(last, '.');
    amount->unit = seconds || amount->stopwatch ? UNIT_SECONDS : UNIT_MINUTES;
    amount->clock = true;
    return true;
}

/* The end of "1h30" or "1 h 30". */
static bool are_bare_minutes(const char *at)
{
    return at[at[-1] == ' ' ? -2 : -1] == 'h' && strspn(at, DIGITS) == 2 && !at[2] && *at < '6';
}

static bool read_plain(const char *at, char decimal, Amount *amount)
{
    if (is_digit(*at) && at[strspn(at, DIGITS)] == ':')
        return read_clock(at, amount);
    do {
        if (amount->unit == UNIT_HOURS && are_bare_minutes(at)) {
            copy_digits(at, amount);
            return copy_unit("min", amount) != NULL;
        }
        at = copy_number(at, decimal, amount);
        if (at && !*at)
            return amount->unit == UNIT_NONE;
        at = at ? copy_unit(at, amount) : NULL;
    } while (at && *at);
    return at != NULL;
}

static bool is_skip_mark(const char *plain)
{
    static const char *const skips[] = {"-", "--", "–", "—", "~", "skip", "null", "n/a", "na"};
    for (int i = 0; i < COUNT_OF(skips); i++) {
        if ((*plain | ' ') == (*skips[i] | ' ') && strcasecmp(plain, skips[i]) == 0)
            return true;
    }
    return false;
}

/* #DIV/0!, #NAME?, #N/A, or the #### of a column that was too narrow. */
static bool is_spreadsheet_error(const char *plain)
{
    const size_t length = strlen(plain);
    return *plain == '#' && length > 2 &&
           (strchr("!?#", plain[length - 1]) || strcmp(plain, "#N/A") == 0);
}

CellKind amount_read(const char *cell, char decimal, Amount *amount)
{
    amount->text[0] = amount->decimal = amount->doubtful = '\0';
    amount->unit = UNIT_NONE;
    amount->clock = amount->stopwatch = false;
    const size_t length = strnlen(cell, LONGEST_AMOUNT);
    if (length == 0 || length == LONGEST_AMOUNT)
        return length ? CELL_TEXT : CELL_EMPTY;
    if (strspn(cell, DIGITS) == length) {
        append(amount, cell, length);
        return CELL_TIME;
    }
    if ((*cell | ' ') >= 'a' && (*cell | ' ') <= 'z')
        return is_skip_mark(cell) ? CELL_SKIP : CELL_TEXT;
    char plain[LONGEST_AMOUNT] = "";
    copy_plainly(cell, cell + length, plain);
    if (read_plain(plain + (*plain == '+' || *plain == '-'), decimal, amount))
        return *plain == '-' ? CELL_FAULT : CELL_TIME;
    return is_skip_mark(plain) ? CELL_SKIP : is_spreadsheet_error(plain) ? CELL_FAULT : CELL_TEXT;
}

CellKind cell_kind(const char *cell)
{
    Amount amount;
    return amount_read(cell, 0, &amount);
}

CellKind span_kind(Span cell)
{
    char text[LONGEST_AMOUNT + 1] = "";
    memcpy(text, cell.begin, MIN(span_length(cell), LONGEST_AMOUNT));
    return cell_kind(text);
}

bool cell_number(const char *cell, Time *number)
{
    Amount amount;
    Problem ignored;
    return amount_read(cell, 0, &amount) == CELL_TIME && !amount.doubtful &&
           time_parse(amount.text, NULL, number, NULL, &ignored);
}
