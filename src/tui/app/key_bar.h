/* The bottom row: as many of a view's labelled keys as fit, the most needed first. */
#ifndef TUI_APP_KEY_BAR_H
#define TUI_APP_KEY_BAR_H

#include "tui/app/view.h"

void key_bar_draw(Area row, const ViewKind *kind);

#endif
