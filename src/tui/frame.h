/* One frame on app->canvas: the views that show, the status row and the key bar. */
#ifndef TUI_FRAME_H
#define TUI_FRAME_H

#include "tui/view.h"

void frame_draw(App *app);

#endif
