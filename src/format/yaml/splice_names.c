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

/* Appends names that the list lacks until it is long enough, and says whether it was short. */
static bool add_missing(Patch *patch, NodeId list, const char *const *names, int count)
{
    const Document *document = patch->document;
    int missing = count - entry_count(document, list);
    if (missing <= 0)
        return false;
    const YamlLayout layout = layout_of(document, list, patch->habits);
    NameIndex present = {0};
    NodeId last = NONE;
    FOR_ENTRIES (item, document, list) {
        name_index_add(&present, node_text(document, item), 0);
        last = item;
    }
    for (int i = 0; i < count && missing > 0; i++) {
        if (name_index_find(&present, names[i]) == NONE) {
            Text text = {0};
            scalar_write(&text, names[i], quoting_like(patch, last));
            patch_insert(patch, URGENCY_CHANGE, list, last, &layout, &text);
            missing--;
        }
    }
    name_index_free(&present);
    return true;
}

/* For each name, the item that had it; the items left over go to the new names in order. */
static NodeId *find_origins(const Document *document, NodeId list, const char *const *names,
                            int count)
{
    NodeId *origins = NEW(NodeId, count); /* no item is ROOT */
    NodeId *spare = NEW(NodeId, count);
    NameIndex places = {0};
    for (int i = 0; i < count; i++)
        name_index_add(&places, names[i], i);
    int spare_count = 0;
    FOR_ENTRIES (item, document, list) {
        const int place = name_index_find(&places, node_text(document, item));
        if (place != NONE && origins[place] == ROOT)
            origins[place] = item;
        else
            spare[spare_count++] = item;
    }
    for (int i = 0, used = 0; i < count; i++)
        origins[i] = origins[i] == ROOT ? spare[used++] : origins[i];
    name_index_free(&places);
    free(spare);
    return origins;
}

/* In a block list, a comment follows the name that it is beside. */
static void bring_comment(Patch *patch, NodeId item, NodeId origin)
{
    const Document *document = patch->document;
    const Offset from = document->nodes[origin].end;
    const Offset to = document->nodes[item].end;
    char *comment = strndup(document->source + from, (size_t)(line_end(document, from) - from));
    if (patch_admit(patch, URGENCY_CHANGE))
        patch_edit(patch, item, (Extent){to, line_end(document, to)}, comment);
    free(comment);
}

void sync_names(Patch *patch, NodeId list, const char *const *names, int count)
{
    const Document *document = patch->document;
    if (remove_surplus(patch, list, names, count) || add_missing(patch, list, names, count))
        return;
    NodeId *origins = find_origins(document, list, names, count);
    int i = 0;
    FOR_ENTRIES (item, document, list) {
        if (node_is_null(document, item) || strcmp(node_text(document, item), names[i]) != 0)
            replace_text(patch, item, names[i]);
        if (origins[i] != item && document->nodes[list].block)
            bring_comment(patch, item, origins[i]);
        i++;
    }
    free(origins);
}
