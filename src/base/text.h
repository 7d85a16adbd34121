/* A growing string. Start from `Text text = {0};` and end with text_free() or text_take().
 * Code below cli/ and tui/ never prints: it appends to a Text that its caller owns. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/memory.h"

#include <stdarg.h>
#include <stdbool.h>

typedef struct {
    char *bytes; /* ends with a NUL; NULL until something is appended */
    size_t length;
    size_t capacity;
} Text;

void text_append(Text *text, const char *string);
void text_append_bytes(Text *text, const char *bytes, size_t count);
void text_append_char(Text *text, char byte);
void text_repeat(Text *text, const char *string, int times);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* Cuts the text back to at most `length` bytes. */
void text_truncate(Text *text, size_t length);

/* The contents, never NULL; valid until the text changes. */
const char *text_string(const Text *text);
/* Hands the contents to the caller, who frees them, and leaves the text empty. */
char *text_take(Text *text);
void text_free(Text *text);

/* "s" unless `count` is 1. */
const char *plural(long count);

static inline bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool is_line_end(char byte)
{
    return byte == '\n' || byte == '\r';
}

#endif
