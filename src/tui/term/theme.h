/* What each role looks like in 256 colours, 8 colours or none. Text keeps the terminal's own
 * background and uses middle tones, so that it reads on dark and light alike. */
#ifndef TUI_TERM_THEME_H
#define TUI_TERM_THEME_H

#include "tui/draw/style.h"

typedef enum { DEPTH_MONO, DEPTH_8, DEPTH_256, DEPTH_COUNT } Depth;

enum { DEFAULT_COLOUR = -1 };

typedef struct {
    short ink, paper; /* a terminal's colour numbers, or DEFAULT_COLOUR */
    Style flags;      /* STYLE_BOLD, STYLE_UNDERLINE and STYLE_REVERSE */
} Look;

Look theme_look(Style style, Depth depth);

#endif
