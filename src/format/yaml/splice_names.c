/* Brings a list of names, of machines or of a plan's jobs, into line with a new one. */
#include "format/yaml/splice.h"

#include "format/yaml/imitate.h"
#include "format/yaml/scalar.h"

#include <string.h>

bool remove_surplus(Patch *patch, NodeId collection, const char *const *names, int count)
{
    const Document *document = patch->document;
    int surplus = entry_count(document, collection) - count;
    if (surplus <= 0)
        return false;
    NameIndex wanted = {0};
    NameIndex seen = {0};
    for (int i = 0; i < count; i++)
        name_index_add(&wanted, names[i], i);
    FOR_ENTRIES (entry, document, collection) {
        const char *name = node_text(document, entry);
        if ((name_index_find(&wanted, name) == NONE || name_index_add(&seen, name, 0) != NONE) &&
            surplus-- > 0)
            patch_remove(patch, entry);
    }
    name_index_free(&wanted);
    name_index_free(&seen);
    return true;
}

void sync_names(Patch *patch, NodeId list, const char *const *names, int count)
{
    const Document *document = patch->document;
    if (remove_surplus(patch, list, names, count))
        return;
    NodeId last = NONE;
    int i = 0;
    FOR_ENTRIES (item, document, list) {
        if (node_is_null(document, item) || strcmp(node_text(document, item), names[i]) != 0)
            replace_text(patch, item, names[i]);
        last = item;
        i++;
    }
    const Layout layout = layout_of(document, list, patch->habits);
    for (; i < count; i++) {
        Text text = {0};
        scalar_write(&text, names[i], quoting_like(patch, last));
        patch_insert(patch, URGENCY_CHANGE, list, last, &layout, &text);
    }
}
