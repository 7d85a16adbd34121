/* A stage that comes, goes or is renamed does so for every job alike. So times that several jobs
 * share are changed once, where they are written, and stay shared. */
#include "format/yaml/splice.h"

#include "format/yaml/imitate.h"

#include <string.h>

typedef struct {
    Patch *patch;
    const Splice *splice;
    void (*change_list)(Patch *patch, const Alignment *stages, NodeId list);
    /* `fresh` is the name that the key's stage now has, or NULL if it is gone. */
    void (*change_key)(Patch *patch, NodeId key, const char *old, const char *fresh);
    const char *fresh_names[MAX_STAGES];
    bool *seen;
} ColumnWalk;

static void visit(const ColumnWalk *walk, NodeId times, bool merged)
{
    const Document *document = walk->patch->document;
    const Vocabulary *old_stages = &walk->splice->old_names.stages;
    const NodeId node = node_resolve(document, times);
    if (node == NONE || walk->seen[node])
        return;
    walk->seen[node] = true;
    if (node_is(document, node, NODE_LIST) && !merged) {
        if (walk->change_list)
            walk->change_list(walk->patch, &walk->splice->stages, node);
        return;
    }
    FOR_ENTRIES (entry, document, node) {
        if (node_is(document, node, NODE_LIST) || key_is_merge(document, entry)) {
            visit(walk, entry_value(document, entry), true);
        } else if (walk->change_key) {
            const StageIndex k = vocabulary_find(old_stages, node_text(document, entry));
            if (k != NONE)
                walk->change_key(walk->patch, entry, old_stages->words[k], walk->fresh_names[k]);
        }
    }
}

static void walk_times(ColumnWalk *walk)
{
    const Document *document = walk->patch->document;
    const Splice *splice = walk->splice;
    for (int i = 0; i < splice->stages.count; i++) {
        const Pairing stage = splice->stages.pairings[i];
        if (stage.old != NONE && stage.fresh != NONE)
            walk->fresh_names[stage.old] = splice->new_names.stages.words[stage.fresh];
    }
    walk->patch->in_common = true;
    walk->seen = NEW(bool, document->node_count);
    FOR_ENTRIES (job, document, field_value(document, ROOT, &shop_keys, SHOP_JOBS)) {
        NodeId keys[JOB_KEYS];
        Problem ignored;
        fields_find(document, job, &job_keys, keys, &ignored);
        visit(walk, entry_value(document, keys[JOB_TIMES]), false);
        visit(walk, entry_value(document, keys[JOB_FAMILY]), false);
        visit(walk, entry_value(document, keys[JOB_FIXED]), false);
    }
    free(walk->seen);
}

static void add_skips(Patch *patch, const Alignment *stages, NodeId list)
{
    const YamlLayout layout = layout_of(patch->document, list, patch->habits);
    NodeId after = NONE;
    for (int i = 0; i < stages->count; i++) {
        Text skip = {0};
        if (stages->pairings[i].old != NONE) {
            after = entry_after(patch->document, list, after);
        } else {
            write_time(&skip, 0, &patch->habits);
            patch_insert(patch, URGENCY_CHANGE, list, after, &layout, &skip);
        }
    }
}

void add_columns(Patch *patch, const Splice *splice)
{
    walk_times(&(ColumnWalk){.patch = patch, .splice = splice, .change_list = add_skips});
}

static void remove_key(Patch *patch, NodeId key, const char *old, const char *fresh)
{
    (void)old;
    if (!fresh)
        patch_remove(patch, key);
}

void remove_columns(Patch *patch, const Splice *splice)
{
    walk_times(&(ColumnWalk){.patch = patch,
                             .splice = splice,
                             .change_list = remove_unpaired,
                             .change_key = remove_key});
}

static void rename_key(Patch *patch, NodeId key, const char *old, const char *fresh)
{
    if (fresh && strcmp(old, fresh) != 0)
        replace_text(patch, key, fresh);
}

void rename_columns(Patch *patch, const Splice *splice)
{
    walk_times(&(ColumnWalk){.patch = patch, .splice = splice, .change_key = rename_key});
}
