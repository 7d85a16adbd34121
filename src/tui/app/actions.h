/* Finds the action for a key, and holds the keys that work in every view. */
#ifndef TUI_APP_ACTIONS_H
#define TUI_APP_ACTIONS_H

#include "tui/app/view.h"

enum { MOST_TABLES = 12 };

typedef struct {
    const ActionTable *tables[MOST_TABLES];
    int count;
} Keymap;

extern const ActionTable common_actions;

/* A view's own tables; the chart's are followed by the features'. */
Keymap keymap_of(const ViewKind *kind);
/* The same, with the keys that work everywhere at the end. */
Keymap keymap_in_full(const ViewKind *kind);
/* The first action bound to the key, or NULL. */
const Action *keymap_find(const Keymap *keymap, Key key);

/* How many actions from `index` on share one line of help: see Action.help. */
int actions_joined(const ActionTable *table, int index);

/* Hands an event to the top view. */
void actions_dispatch(App *app, const Event *event);

#endif
