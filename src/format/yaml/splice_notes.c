/* The part of the read-back check that covers what is the user's own: notes and x- values. */
#include "format/yaml/splice.h"

#include <string.h>

typedef struct {
    const Document *old, *fresh;
} Texts;

/* A shared list or mapping may rightly follow a stage's or a machine's new name, so it counts as
 * the same. */
static bool same_value(const Texts *texts, NodeId old, NodeId fresh)
{
    const Node *was = &texts->old->nodes[node_resolve(texts->old, old)];
    if (!node_is(texts->fresh, fresh, was->kind))
        return false;
    if (was->kind == NODE_SCALAR)
        return strcmp(node_text(texts->old, old), node_text(texts->fresh, fresh)) == 0 ||
               (node_is_null(texts->old, old) && node_is_null(texts->fresh, fresh));
    if (was->anchored)
        return true;
    NodeId a = entry_first(texts->old, old);
    NodeId b = entry_first(texts->fresh, fresh);
    for (; a != NONE && b != NONE && same_value(texts, a, b); a = texts->old->nodes[a].next)
        b = texts->fresh->nodes[b].next;
    return a == NONE && b == NONE;
}

/* Files the user's own keys of a mapping, and of those that it merges, with their values. */
static void index_own_values(const Document *document, NodeId map, NameIndex *index)
{
    NodeId merged = NONE;
    FOR_ENTRIES (entry, document, map) {
        if (node_is(document, map, NODE_LIST))
            index_own_values(document, entry, index);
        else if (key_is_merge(document, entry))
            merged = entry_value(document, entry);
        else if (key_looks_users_own(node_text(document, entry)))
            name_index_add_apart(index, node_text(document, entry), entry_value(document, entry));
    }
    if (merged != NONE)
        index_own_values(document, merged, index);
}

static bool keeps_own_values(const Texts *texts, NodeId old, NodeId fresh, Problem *problem)
{
    NameIndex values = {0};
    index_own_values(texts->fresh, fresh, &values);
    bool ok = true;
    FOR_ENTRIES (key, texts->old, old) {
        const char *name = node_text(texts->old, key);
        if (ok && key_looks_users_own(name) &&
            !same_value(texts, entry_value(texts->old, key), name_index_find(&values, name)))
            ok = problem_set(problem, "the %.60s on line %d would change", name,
                             document_line(texts->old, key));
    }
    name_index_free(&values);
    return ok;
}

static bool list_keeps_own_values(const Texts *texts, int word, const Alignment *alignment,
                                  Problem *problem)
{
    NodeId old = entry_first(texts->old, field_value(texts->old, ROOT, &shop_keys, word));
    NodeId fresh = entry_first(texts->fresh, field_value(texts->fresh, ROOT, &shop_keys, word));
    for (int i = 0; i < alignment->count; i++) {
        const Pairing pairing = alignment->pairings[i];
        if (pairing.old != NONE && pairing.fresh != NONE &&
            !keeps_own_values(texts, old, fresh, problem))
            return false;
        old = pairing.old == NONE ? old : entry_next(texts->old, old);
        fresh = pairing.fresh == NONE ? fresh : entry_next(texts->fresh, fresh);
    }
    return true;
}

bool check_own_values(const Document *old, const Document *fresh, const Splice *splice,
                      Problem *problem)
{
    const Texts texts = {old, fresh};
    return keeps_own_values(&texts, ROOT, ROOT, problem) &&
           list_keeps_own_values(&texts, SHOP_STAGES, &splice->stages, problem) &&
           list_keeps_own_values(&texts, SHOP_JOBS, &splice->jobs, problem);
}
