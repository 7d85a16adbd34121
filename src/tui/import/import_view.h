/* The preview of a table that is in doubt, where keys correct what was understood. */
#ifndef TUI_IMPORT_IMPORT_VIEW_H
#define TUI_IMPORT_IMPORT_VIEW_H

#include "tui/app/view.h"
#include "tui/import/import.h"

/* Called on Enter, once the table reads. Returns false, with the problem set, to stay. */
typedef bool ImportAnswer(App *app, const Import *import, Problem *problem);

/* Borrows `import` and changes it. Esc closes every view but the lowest, or quits if this is it. */
void import_view_open(App *app, Import *import, ImportAnswer *answer);

extern const ViewKind import_view;

#endif
