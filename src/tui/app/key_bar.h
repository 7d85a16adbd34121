/* The bottom row: as many of the top view's labelled keys as fit, the most needed first. */
#ifndef TUI_APP_KEY_BAR_H
#define TUI_APP_KEY_BAR_H

#include "tui/app/view.h"

void key_bar_draw(const App *app, Area row);

#endif
