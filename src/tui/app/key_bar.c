#include "tui/app/key_bar.h"

#include "tui/app/actions.h"
#include "tui/app/app.h"

#include <string.h>

enum { MOST_ENTRIES = 64, GAP = 2 };

typedef struct {
    Text keys;
    const Action *action;
    int rank;
    bool dropped;
} KeyLabel;

static KeyLabel entry_of(const ActionTable *table, int index, int rank, Charset charset)
{
    KeyLabel entry = {.action = &table->actions[index], .rank = CLAMP(rank, 0, 9)};
    for (int i = 0; i < actions_joined(table, index); i++)
        key_append(&entry.keys, entry.action[i].keys[0], i ? entry.action[i - 1].keys[0] : 0,
                   charset);
    return entry;
}

/* Not if the key is taken by an earlier table, or would be typed as text. */
static bool is_offered(const ViewKind *kind, const Keymap *keymap, const Action *action)
{
    const Key key = action->keys[0];
    return action->label && action->help && keymap_find(keymap, key) == action &&
           !(kind->typing && key_is_text(key));
}

static int gather(const App *app, KeyLabel *entries)
{
    const ViewKind *kind = app_top(app).kind;
    const Keymap keymap = keymap_in_full(kind);
    int count = 0;
    for (int t = 0; t < keymap.count; t++) {
        const ActionTable *table = keymap.tables[t];
        for (int i = 0; i < table->count && count < MOST_ENTRIES; i++) {
            const Action *action = &table->actions[i];
            if (!is_offered(kind, &keymap, action))
                continue;
            const int rank =
                kind->rank ? kind->rank(app, app_top(app).state, action) : action->rank;
            if (rank != NONE)
                entries[count++] = entry_of(table, i, rank, app->canvas.charset);
        }
    }
    return count;
}

static int width_of(Area row, const KeyLabel *entry)
{
    return area_measure(row, text_string(&entry->keys)) + 1 + (int)strlen(entry->action->label);
}

/* Of equal ranks, the later entries go first. */
static void drop_to_fit(Area row, KeyLabel *entries, int count)
{
    int room = row.width + GAP;
    for (int rank = 0; rank <= 9; rank++) {
        for (KeyLabel *entry = entries; entry < entries + count; entry++) {
            if (entry->rank != rank)
                continue;
            entry->dropped = width_of(row, entry) + GAP > room;
            room -= entry->dropped ? 0 : width_of(row, entry) + GAP;
        }
    }
}

void key_bar_draw(const App *app, Area row)
{
    KeyLabel entries[MOST_ENTRIES];
    const int count = gather(app, entries);
    drop_to_fit(row, entries, count);
    Pen pen = pen_at(row, 0, 0);
    for (KeyLabel *entry = entries; entry < entries + count; entry++) {
        if (!entry->dropped)
            pen_hint(&pen, text_string(&entry->keys), entry->action->label);
        text_free(&entry->keys);
    }
}
