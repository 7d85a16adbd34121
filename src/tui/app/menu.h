/* The list of all actions: those of the view on top, from its tables, to search and to run. */
#ifndef TUI_APP_MENU_H
#define TUI_APP_MENU_H

#include "tui/app/keymap.h"

/* `keymap` is that view's, in full. `opener` is the action that opens the list, and is left off. */
void menu_open(App *app, const Keymap *keymap, const Action *opener);

#endif
