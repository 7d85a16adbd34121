/* NEH above DFF, in one key: runs the two in the background, and hands them to the pair view. */
#ifndef TUI_STUDY_VERSUS_H
#define TUI_STUDY_VERSUS_H

#include "tui/app/view.h"

Redraw versus_open(App *app, int unused);

#endif
