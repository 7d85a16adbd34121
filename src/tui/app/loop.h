/* The event loop: wait, handle every event that has come, tick, and draw at most one frame. */
#ifndef TUI_APP_LOOP_H
#define TUI_APP_LOOP_H

#include "tui/app/view.h"

/* Returns 0 when the user quits, or the signal that ended it: SIGHUP for a hang-up. */
int loop_run(App *app);

#endif
