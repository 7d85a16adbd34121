/* The panel that answers "which stage deserves one more machine?" by trying each. */
#ifndef TUI_EDIT_STAGE_PANEL_H
#define TUI_EDIT_STAGE_PANEL_H

#include "tui/app/app.h"

extern const ViewKind stage_panel_view;

Redraw stage_panel_open(App *app, int unused);

#endif
