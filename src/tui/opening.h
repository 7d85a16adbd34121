/* Opening a shop: first the reading, which may fail, and then the chart. */
#ifndef TUI_OPENING_H
#define TUI_OPENING_H

#include "base/problem.h"
#include "tui/app/view.h"

/* Sets app->desk. A NULL path starts a new shop. */
bool opening_read(App *app, const char *path, bool example, Problem *problem);
/* Puts the chart in place of any other view, and starts the features. */
void opening_show(App *app);

/* Appends what there is to say about the terminal and the file, a line each. Returns how many. */
int opening_notices(const App *app, Text *out);
/* Puts those on the status row. */
void opening_say_notices(App *app);

#endif
