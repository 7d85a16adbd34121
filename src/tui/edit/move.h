/* Moving one job through the sequence by hand, with the makespan at every position in view. */
#ifndef TUI_EDIT_MOVE_H
#define TUI_EDIT_MOVE_H

#include "tui/app/app.h"

extern const ViewKind move_view;

/* For the selected job; with none it asks which. */
Redraw move_open(App *app, int unused);

#endif
