/* Lines of text, whatever ends them, and the words on a line.
 * A Span points into its caller's text and owns nothing. */
#ifndef FORMAT_LINES_H
#define FORMAT_LINES_H

#include "base/text.h"

#include <stdbool.h>
#include <strings.h>

typedef struct {
    const char *begin, *end;
} Span;

static inline size_t span_length(Span span)
{
    return (size_t)(span.end - span.begin);
}

Span span_of_text(const Text *text);
Span span_of_string(const char *string);
/* A copy that ends with a NUL; the caller frees it. */
char *span_string(Span span);
/* Whether the span begins with the ASCII `prefix`, in any letter case. */
bool span_begins(Span span, const char *prefix);
bool span_holds_any(Span span, const char *bytes);
/* Whether the span is one of the words in `list`, in any case of its ASCII letters. */
bool span_is_listed(const char *list, Span word);
/* Without the spaces, tabs and no-break spaces at both ends. */
Span span_trimmed(Span span);

/* Each takes the next piece off the front of *rest, or returns false if there is none.
 * Lines that are blank, or are comments starting with '#', are passed over. */
bool take_line(Span *rest, Span *line);
bool take_word(Span *rest, Span *word);

/* Whether the line is like "M1: 14 31 8" or "M1 = [14, 31, 8]"; *values is what follows the sign.
 */
bool take_label(Span line, Span *values);
/* The next of those, parted by white space, semicolons, or commas that are not decimal. */
bool take_value(Span *rest, Span *value);
/* Whether the line is only drawn, like "|---|:--:|" and "=====". */
bool is_rule(Span line);

/* Counts the words on a line. Sets *stray to the first that is not a plain number, or to NULL. */
int count_numbers(Span line, const char **stray);

#endif
