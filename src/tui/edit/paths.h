/* Asking where to write. The answers get the app's Editing as their context. */
#ifndef TUI_EDIT_PATHS_H
#define TUI_EDIT_PATHS_H

#include "tui/app/app.h"

/* Suggests a free name like the shop's, but with `ending`. */
void ask_path(App *app, const char *question, const char *ending,
              bool (*answer)(App *, void *, const char *, Problem *));
/* Reads "~/" as a shell would, and adds `ending` to a name that has none. */
bool take_path(Text *path, const char *typed, const char *ending, Problem *problem);
/* About the Editing's path. The answer is y, n (for another name) or Esc. */
void ask_to_replace(App *app, void (*answer)(App *, void *, Key));

#endif
