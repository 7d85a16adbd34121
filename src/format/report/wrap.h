/* Prose broken into lines that fit, and made safe as base/display.h does. */
#ifndef FORMAT_REPORT_WRAP_H
#define FORMAT_REPORT_WRAP_H

#include "base/display.h"

enum { USUAL_WIDTH = 80 }; /* where no terminal says otherwise */
/* Longer lines are hard to read, however wide the terminal. */
enum { WIDEST_PROSE = 100 };

typedef struct {
    int column; /* already used on the current line */
    int indent; /* of the lines that follow */
    int width;
    Charset charset;
} Wrap;

/* Appends a paragraph, broken at spaces, and ends its last line. */
void wrap_text(Text *out, const char *string, Wrap wrap);
/* Appends `gap` and then `piece`, or `piece` alone on a new line. One too long for any line is cut.
 */
void wrap_piece(Text *out, const char *gap, const char *piece, Wrap *wrap);

#endif
