/* Gives a list one item for each that it should have, keeping those that it already has. */
#include "format/yaml/splice.h"

#include "format/yaml/imitate.h"

/* For each wanted item, the one that is it already, or NONE. The caller frees them. */
static NodeId *find_origins(const Document *document, NodeId list, const ListGoal *goal)
{
    NodeId *origins = NEW(NodeId, goal->count);
    for (int i = 0; i < goal->count; i++)
        origins[i] = NONE;
    int position = 0;
    FOR_ENTRIES (item, document, list) {
        const int place = goal->place_of(goal->context, item, position++);
        if (place != NONE && origins[place] == NONE)
            origins[place] = item;
    }
    return origins;
}

static int by_node(const void *a, const void *b)
{
    return *(const NodeId *)a - *(const NodeId *)b;
}

bool align_list(const Mapping *holder, int word, const ListGoal *goal)
{
    Patch *patch = holder->patch;
    const Document *document = patch->document;
    const NodeId list = mapping_value(holder, word);
    int surplus = entry_count(document, list) - goal->count;
    if (surplus == 0 && goal->renames)
        return true;
    const YamlLayout layout = layout_of(document, list, patch->habits);
    NodeId *origins = find_origins(document, list, goal);
    NodeId *kept = CLONE(origins, goal->count);
    qsort(kept, (size_t)goal->count, sizeof *kept, by_node);
    bool aligned = true;
    NodeId item = entry_first(document, list);
    NodeId after = NONE;
    for (int i = 0; item != NONE || i < goal->count;) {
        const bool spare =
            item != NONE && !bsearch(&item, kept, (size_t)goal->count, sizeof *kept, by_node);
        const bool fresh = i < goal->count && origins[i] == NONE;
        const bool goes = spare && (goal->renames ? surplus > 0 : !fresh);
        const bool comes = fresh && (goal->renames ? surplus < 0 : !spare);
        aligned = aligned && !goes && !comes;
        if ((goes || comes) && !mapping_own_value(holder, word))
            break;
        if (comes) {
            Text text = {0};
            goal->write(&text, goal->context, i, &layout, after == NONE ? item : after);
            patch_insert(patch, URGENCY_CHANGE, list, after, &layout, &text);
        } else if (goes) {
            patch_remove(patch, item);
        }
        surplus += comes - goes;
        i += !goes;
        if (!comes && item != NONE) {
            after = item;
            item = entry_next(document, item);
        }
    }
    free(kept);
    free(origins);
    return aligned;
}

static bool is_one_line(const Document *document, NodeId item)
{
    return line_end(document, document->nodes[item].start) >= document->nodes[item].end;
}

static void bring_comment(Patch *patch, NodeId item, NodeId origin)
{
    const Document *document = patch->document;
    const Offset from = document->nodes[origin].end;
    const Offset to = document->nodes[item].end;
    Text comment = {0};
    text_append_bytes(&comment, document->source + from, (size_t)(line_end(document, from) - from));
    if (patch_admit(patch, URGENCY_CHANGE))
        patch_edit(patch, item, (Extent){to, line_end(document, to)}, text_string(&comment));
    text_free(&comment);
}

void bring_comments(Patch *patch, NodeId list, const ListGoal *goal)
{
    const Document *document = patch->document;
    bool simple = document->nodes[list].block;
    FOR_ENTRIES (item, document, list)
        simple = simple && is_one_line(document, item);
    if (!simple)
        return;
    NodeId *origins = find_origins(document, list, goal);
    /* The items left over go to the new names in order. */
    int position = 0;
    int fresh = 0;
    FOR_ENTRIES (item, document, list) {
        const int place = goal->place_of(goal->context, item, position++);
        if (place != NONE && origins[place] == item)
            continue;
        while (origins[fresh] != NONE)
            fresh++;
        origins[fresh] = item;
    }
    position = 0;
    FOR_ENTRIES (item, document, list) {
        if (origins[position] != item)
            bring_comment(patch, item, origins[position]);
        position++;
    }
    free(origins);
}
