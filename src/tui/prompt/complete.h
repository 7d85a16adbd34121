/* Tab completion of a path, as a shell does it. */
#ifndef TUI_PROMPT_COMPLETE_H
#define TUI_PROMPT_COMPLETE_H

#include "tui/prompt/field.h"

/* Extends the path before the cursor as far as all the names that it could be agree. `note` gets
 * those names if there are several, or says why there is none. "~/" is the home folder. */
void complete_path(Field *field, Text *note);

#endif
