/* The action tables that a view answers to, in the order that they are asked. */
#ifndef TUI_APP_KEYMAP_H
#define TUI_APP_KEYMAP_H

#include "tui/app/view.h"

enum { MOST_TABLES = 32 };

typedef struct {
    const ActionTable *tables[MOST_TABLES];
    int count;
} Keymap;

/* A view's own tables; the chart's are followed by the features'. */
Keymap keymap_of(const ViewKind *kind);
/* `table` may be NULL. */
void keymap_add(Keymap *keymap, const ActionTable *table);
/* The first action bound to the key, or NULL. */
const Action *keymap_find(const Keymap *keymap, Key key);

/* How many actions from `index` on share one line of help: see Action.help. */
int actions_joined(const ActionTable *table, int index);

#endif
