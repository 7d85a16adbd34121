/* The help screen: the keys of the view on top, from its action tables. */
#ifndef TUI_APP_HELP_H
#define TUI_APP_HELP_H

#include "tui/app/keymap.h"

extern const ViewKind help_view;

/* `keymap` is that view's, in full. */
void help_open(App *app, const Keymap *keymap);

#endif
