/* The setups of a stage or a machine, as a matrix from family to family. */
#ifndef TUI_EDIT_SETUP_VIEW_H
#define TUI_EDIT_SETUP_VIEW_H

#include "desk/values/setting.h"
#include "tui/app/app.h"

extern const ViewKind setup_view;

Redraw setup_view_open(App *app, Owner owner);

#endif
