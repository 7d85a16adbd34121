/* Finds the action for a key, and holds the keys that work in every view. */
#ifndef TUI_APP_ACTIONS_H
#define TUI_APP_ACTIONS_H

#include "tui/app/keymap.h"

extern const ActionTable common_actions;

/* keymap_of(), with the keys that work everywhere at the end. */
Keymap keymap_in_full(const ViewKind *kind);

/* Hands an event to the top view. */
void actions_dispatch(App *app, const Event *event);

#endif
