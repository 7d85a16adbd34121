/* Users' text made safe for a terminal, and measured and cut in columns.
 * Control characters and malformed bytes become '?', and line breaks and tabs a space. In
 * CHARSET_ASCII an accented letter loses its accent and any other character is spelled \u7532,
 * so that different names stay different. A joined emoji is shown as its parts, whose width all
 * terminals agree on, and a cut never falls inside a grapheme. */
#ifndef BASE_DISPLAY_H
#define BASE_DISPLAY_H

#include "base/text.h"

#include <limits.h>

typedef enum { CHARSET_UTF8, CHARSET_ASCII } Charset;

enum { ANY_WIDTH = INT_MAX };

/* What the locale allows; call setlocale() first. */
Charset display_charset(void);

int display_width(const char *string, Charset charset);
/* Appends at most `width` columns, ending in an ellipsis if cut. Returns the columns used. */
int display_append(Text *out, const char *string, int width, Charset charset);
/* Appends exactly `width` columns, filled with spaces on the right, or on the left. */
void display_left(Text *out, const char *string, int width, Charset charset);
void display_right(Text *out, const char *string, int width, Charset charset);

#endif
