/* The picture of a table on its way in: its first rows under their roles, and the result so far. */
#ifndef TUI_IMPORT_IMPORT_DRAW_H
#define TUI_IMPORT_IMPORT_DRAW_H

#include "tui/draw/draw.h"
#include "tui/import/import.h"

typedef struct {
    int column; /* the one under the cursor */
    int first;  /* the leftmost on show; drawing moves it */
    Area grid;  /* where the columns were drawn */
} ImportCursor;

void import_draw(Area area, const Import *import, ImportCursor *cursor);
/* The column at a place on the screen, or NONE. */
int import_column_at(const Import *import, const ImportCursor *cursor, int row, int column);
/* "when the job is due". */
const char *import_role_meaning(ColumnRole role);

#endif
