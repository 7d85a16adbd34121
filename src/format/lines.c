#include "format/lines.h"

#include <string.h>

enum { DOS_END_OF_FILE = 0x1a };

Span span_of_text(const Text *text)
{
    const char *begin = text_string(text);
    return (Span){begin, begin + text->length};
}

Span span_of_string(const char *string)
{
    return (Span){string, string + strlen(string)};
}

char *span_string(Span span)
{
    return memcpy(NEW(char, span_length(span) + 1), span.begin, span_length(span));
}

bool span_begins(Span span, const char *prefix)
{
    const size_t length = strlen(prefix);
    return span_length(span) >= length && strncasecmp(span.begin, prefix, length) == 0;
}

/* The bytes of white space at `at`; 0 for anything else. */
static inline int blank_at(const char *at, const char *end)
{
    if (*at == ' ' || (*at >= '\t' && *at <= '\r') || *at == DOS_END_OF_FILE)
        return 1;
    return *at == '\xc2' && end - at >= 2 && at[1] == '\xa0' ? 2 : 0;
}

static const char *skip_blanks(const char *at, const char *end)
{
    for (int width = 0; at < end && (width = blank_at(at, end));)
        at += width;
    return at;
}

Span span_trimmed(Span span)
{
    span.begin = skip_blanks(span.begin, span.end);
    while (span.begin < span.end) {
        if (blank_at(span.end - 1, span.end))
            span.end--;
        else if (span_length(span) >= 2 && blank_at(span.end - 2, span.end) == 2)
            span.end -= 2;
        else
            break;
    }
    return span;
}

bool take_line(Span *rest, Span *line)
{
    for (;;) {
        const char *content = skip_blanks(rest->begin, rest->end);
        if (content == rest->end)
            return false;
        const char *begin = content;
        const char *end = content;
        while (begin > rest->begin && begin[-1] != '\n' && begin[-1] != '\r')
            begin--;
        while (end < rest->end && *end != '\n' && *end != '\r')
            end++;
        rest->begin = end;
        if (*content != '#') {
            *line = (Span){begin, end};
            return true;
        }
    }
}

bool take_word(Span *rest, Span *word)
{
    const char *begin = skip_blanks(rest->begin, rest->end);
    const char *end = begin;
    while (end < rest->end && !blank_at(end, rest->end))
        end++;
    *word = (Span){begin, end};
    rest->begin = end;
    return begin < end;
}

static bool is_number(Span word)
{
    int points = 0;
    for (const char *c = word.begin; c < word.end; c++) {
        if (!is_digit(*c) && (*c != '.' || points++))
            return false;
    }
    return span_length(word) > (size_t)points;
}

int count_numbers(Span line, const char **stray)
{
    int count = 0;
    *stray = NULL;
    for (Span word; take_word(&line, &word); count++) {
        if (!*stray && !is_number(word))
            *stray = word.begin;
    }
    return count;
}

bool span_holds_any(Span span, const char *bytes)
{
    for (; *bytes; bytes++) {
        if (memchr(span.begin, *bytes, span_length(span)))
            return true;
    }
    return false;
}

bool span_is_listed(const char *list, Span word)
{
    Span rest = span_of_string(list);
    for (Span known; take_word(&rest, &known);) {
        if (span_length(known) == span_length(word) &&
            strncasecmp(known.begin, word.begin, span_length(word)) == 0)
            return true;
    }
    return false;
}

bool take_label(Span line, Span *values)
{
    line = span_trimmed(line);
    bool one_word = true;
    for (const char *c = line.begin; c + 1 < line.end && !strchr(",;|\"", *c); c++) {
        one_word = one_word && !blank_at(c, line.end);
        const bool clock = is_digit(c[1]) && (!one_word || is_digit(*line.begin));
        if (c > line.begin && (*c == '=' || (*c == ':' && !clock))) {
            *values = (Span){c + 1, line.end};
            return true;
        }
    }
    return false;
}

bool take_value(Span *rest, Span *value)
{
    /* A list with no spaces is one word. Finding its end for each value would be quadratic. */
    enum { LOOK_AHEAD = 64 };
    for (;;) {
        rest->begin = skip_blanks(rest->begin, rest->end);
        Span near = {rest->begin, rest->begin + MIN(span_length(*rest), LOOK_AHEAD)};
        if (!take_word(&near, value))
            return false;
        while (value->begin < value->end && strchr("[(,;", *value->begin))
            value->begin++;
        /* "14,31,8" is a list, and so is what is left of it; "1,5" is a number. */
        int commas = 0;
        for (const char *c = value->begin; c + 1 < value->end && commas < 2; c++)
            commas += *c == ',';
        const bool listed = commas > 1 || value->begin[-1] == ',';
        const char *end = value->begin;
        while (end < value->end && !strchr("]);", *end) &&
               !(*end == ',' && (listed || end + 1 == value->end)))
            end++;
        rest->begin = end + (end < value->end);
        value->end = end;
        if (value->begin < end)
            return true;
    }
}

bool is_rule(Span line)
{
    line = span_trimmed(line);
    bool drawn = span_begins(line, "|-") || span_begins(line, "| - | -");
    for (const char *c = line.begin; c < line.end; c++) {
        if (!strchr("-=_:+| \t", *c))
            return false;
        drawn = drawn || (c > line.begin && strchr("-=_", *c) && (c[-1] == *c || c[-1] == ':'));
    }
    return drawn;
}
