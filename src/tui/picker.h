/* The first screen when no file is given: the shops in this folder, the examples, a new shop. */
#ifndef TUI_PICKER_H
#define TUI_PICKER_H

#include "tui/app/view.h"

void picker_open(App *app);

#endif
