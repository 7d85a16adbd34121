#include "format/yaml/patch.h"

#include "format/yaml/imitate.h"

#include <string.h>

Patch patch_start(const Document *document, Habits habits)
{
    return (Patch){.document = document,
                   .habits = habits,
                   .urgency = URGENCY_NONE,
                   .fates = NEW(Fate, document->node_count)};
}

void patch_drop_edits(Patch *patch)
{
    while (patch->edit_count > 0)
        free(patch->edits[--patch->edit_count].text);
}

bool patch_admit(Patch *patch, Urgency urgency)
{
    if (urgency < patch->urgency) {
        patch_drop_edits(patch);
        memset(patch->fates, 0, (size_t)patch->document->node_count * sizeof(Fate));
        patch->urgency = urgency;
        patch->last_collection = NONE;
    }
    return urgency == patch->urgency;
}

void patch_edit(Patch *patch, NodeId node, Extent span, const char *text)
{
    const int number = patch->edit_count++;
    RESERVE(patch->edits, patch->edit_capacity, patch->edit_count);
    patch->edits[number] = (Edit){span, string_clone(text), node, number};
}

void patch_alter_holders(const Patch *patch, NodeId collection)
{
    if (patch->in_common || patch->urgency == URGENCY_PREPARE)
        return;
    for (; collection != NONE; collection = patch->document->nodes[collection].parent)
        patch->fates[collection].altered = true;
}

static void mark_gone(const Patch *patch, NodeId node);

static void mark_children_gone(const Patch *patch, NodeId node)
{
    const Document *document = patch->document;
    if (document->nodes[node].kind == NODE_ALIAS)
        return;
    for (NodeId child = entry_first(document, node); child != NONE;
         child = document->nodes[child].next)
        mark_gone(patch, child);
}

static void mark_gone(const Patch *patch, NodeId node)
{
    patch->fates[node].altered = patch->fates[node].gone = true;
    mark_children_gone(patch, node);
}

void patch_drop_property(Patch *patch, NodeId node, char sign)
{
    const Document *document = patch->document;
    Extent span = node_property(document, node, sign);
    if (ends_line(document, span.end))
        span.start = skip_spaces_back(document, span.start);
    else
        span.end = skip_spaces(document, span.end);
    patch_edit(patch, node, span, "");
}

/* What must come before a value that is put where there was none. */
static void write_lead_in(Text *out, const Patch *patch, NodeId id)
{
    const Document *document = patch->document;
    const Node *node = &document->nodes[id];
    if (node->start == node->end && node_is(document, node->parent, NODE_MAP) &&
        document->nodes[id - 1].end == node->start) {
        /* The key has no colon. In a block that means "? key", whose colon starts a line. */
        const YamlLayout map = layout_of(document, node->parent, patch->habits);
        write_gap(out, &map, map.block ? map.between : (Gap){0});
        text_append_char(out, ':');
    }
    text_append_char(out, ' ');
}

static void put_in_place(Patch *patch, NodeId id, const char *text)
{
    const Document *document = patch->document;
    const Node *node = &document->nodes[id];
    if (is_line_end(*text)) {
        /* A block goes below the line, so that a comment stays beside its key. */
        const Offset end = line_end(document, node->end);
        patch_edit(patch, id, (Extent){skip_spaces_back(document, node->body), node->end}, "");
        patch_edit(patch, id, (Extent){end, end}, text);
        return;
    }
    Text whole = {0};
    if (node->body == node->end)
        write_lead_in(&whole, patch, id);
    text_append(&whole, text);
    patch_edit(patch, id, (Extent){node->body, node->end}, whole.bytes);
    text_free(&whole);
}

void patch_replace(Patch *patch, Urgency urgency, NodeId node, Text *text)
{
    const Document *document = patch->document;
    const Node *old = &document->nodes[node];
    const bool short_item =
        node_is(document, old->parent, NODE_LIST) && line_end(document, old->start) >= old->end;
    if (old->block && old->kind != NODE_SCALAR && !short_item) {
        FOR_ENTRIES (entry, document, node)
            patch_remove(patch, entry);
    } else if (patch_admit(patch, urgency) && !patch->fates[node].replaced) {
        patch->fates[node].altered = patch->fates[node].replaced = true;
        patch->fates[node].gone = old->kind == NODE_ALIAS;
        mark_children_gone(patch, node);
        patch_alter_holders(patch, old->parent);
        if (old->tagged)
            patch_drop_property(patch, node, '!');
        put_in_place(patch, node, text_string(text));
    }
    text_free(text);
}

void patch_remove(Patch *patch, NodeId entry)
{
    const NodeId collection = patch->document->nodes[entry].parent;
    if (!patch_admit(patch, URGENCY_REMOVE))
        return;
    mark_gone(patch, entry);
    mark_gone(patch, entry_value(patch->document, entry));
    patch->fates[entry].removed = true;
    patch->fates[collection].thinned = true;
    patch_alter_holders(patch, collection);
}
