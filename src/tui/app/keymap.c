#include "tui/app/keymap.h"

#include "tui/app/feature.h"
#include "tui/chart/chart_view.h"

#include <assert.h>

void keymap_add(Keymap *keymap, const ActionTable *table)
{
    assert(keymap->count < MOST_TABLES);
    if (table)
        keymap->tables[keymap->count++] = table;
}

Keymap keymap_of(const ViewKind *kind)
{
    Keymap keymap = {.count = 0};
    for (const ActionTable *const *table = kind->tables; table && *table; table++)
        keymap_add(&keymap, *table);
    if (kind == &chart_view) {
        for (const Feature *const *feature = features; *feature; feature++)
            keymap_add(&keymap, (*feature)->chart_actions);
        keymap_add(&keymap, &chart_leaving_actions);
    }
    return keymap;
}

const Action *keymap_find(const Keymap *keymap, Key key)
{
    for (int t = 0; t < keymap->count; t++) {
        const ActionTable *table = keymap->tables[t];
        for (const Action *action = table->actions; action < table->actions + table->count;
             action++) {
            for (int k = 0; k < COUNT_OF(action->keys); k++) {
                if (action->keys[k] == key)
                    return action;
            }
        }
    }
    return NULL;
}

int actions_joined(const ActionTable *table, int index)
{
    int count = 1;
    while (index + count < table->count && !table->actions[index + count].help)
        count++;
    return count;
}
