/* UTF-8, which is what every string inside the program holds. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include "base/text.h"

#include <stdbool.h>
#include <stdint.h>

typedef int32_t CodePoint;

enum { UTF8_INVALID = -1 };

/* Whether the byte is a later one of its character. */
static inline bool utf8_continues(int byte)
{
    return (byte & 0xc0) == 0x80;
}

/* Decodes the character at *cursor, which must be before `end`, and moves past it.
 * A malformed sequence gives UTF8_INVALID and moves one byte. */
CodePoint utf8_decode(const char **cursor, const char *end);
void utf8_append(Text *text, CodePoint code);
/* Appends a letter without its accents, or a sign's usual stand-in; nothing for an accent alone.
 * Returns false, and appends nothing, if ASCII has no such thing. */
bool utf8_append_as_ascii(Text *text, CodePoint code);

#endif
