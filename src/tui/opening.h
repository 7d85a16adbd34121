/* Opening a shop: first the reading, which may fail, then a preview if it is a table in doubt, and
 * then the chart. */
#ifndef TUI_OPENING_H
#define TUI_OPENING_H

#include "base/problem.h"
#include "tui/app/view.h"

/* Sets app->desk, unless the file needs a preview first. A NULL path starts a new shop. */
bool opening_read(App *app, const char *path, bool example, Problem *problem);
/* Opens that preview, or puts the chart in place of any other view and starts the features. */
void opening_show(App *app);
/* Call it once the desk is closed. False if a previewed table was left unreadable. */
bool opening_end(Problem *problem);

/* Puts app_notices() on the status row. */
void opening_say_notices(App *app);

#endif
