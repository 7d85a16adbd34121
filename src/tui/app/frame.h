/* One frame on app->canvas: the views that show, the status row and the key bar. */
#ifndef TUI_APP_FRAME_H
#define TUI_APP_FRAME_H

#include "tui/app/view.h"

void frame_draw(App *app);

#endif
