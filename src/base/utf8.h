/* UTF-8, which is what every string inside the program holds. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include "base/text.h"

#include <stdint.h>

typedef int32_t CodePoint;

enum { UTF8_INVALID = -1 };

/* Decodes the character at *cursor, which must be before `end`, and moves past it.
 * A malformed sequence gives UTF8_INVALID and moves one byte. */
CodePoint utf8_decode(const char **cursor, const char *end);
void utf8_append(Text *text, CodePoint code);

#endif
