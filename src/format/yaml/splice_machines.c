/* A machine that goes, moves or is renamed does so for every job alike. So what several jobs share
 * is changed once, where it is written, and stays shared. */
#include "format/yaml/splice.h"

#include "format/yaml/reader.h"
#include "format/yaml/scalar.h"

#include <string.h>

typedef struct {
    Patch *patch;
    bool removing; /* or else renaming */
    bool *seen;
    const Vocabulary *old, *fresh;
    const MachineIndex *successors; /* of the old machines */
} MachineWalk;

static void follow(const MachineWalk *walk, NodeId node, bool key)
{
    const char *typed = node_text(walk->patch->document, node);
    const MachineIndex old = node == NONE ? NONE : vocabulary_find(walk->old, typed);
    if (old == NONE || walk->seen[node])
        return;
    walk->seen[node] = true;
    const MachineIndex fresh = walk->successors[old];
    if (walk->removing && key && fresh == NONE)
        patch_remove(walk->patch, node);
    if (walk->removing || fresh == NONE)
        return;
    const char *name = walk->fresh->words[fresh];
    const bool by_number = typed[strspn(typed, "0123456789")] == '\0';
    if (vocabulary_find(walk->fresh, typed) == fresh &&
        (by_number || strcmp(name, walk->old->words[old]) == 0))
        return;
    Text text = {0};
    scalar_write_machine(&text, name, quoting_like(walk->patch, node));
    patch_replace(walk->patch, URGENCY_CHANGE, node, &text);
}

static void follow_keys(const MachineWalk *walk, NodeId times)
{
    const Document *document = walk->patch->document;
    FOR_ENTRIES (entry, document, times) {
        if (node_is(document, times, NODE_LIST) || key_is_merge(document, entry))
            follow_keys(walk, entry_value(document, entry));
        else
            follow(walk, entry, true);
    }
}

/* For each old machine of the stage, what it has become; NULL if they are all as they were. */
static MachineIndex *successors_of(const Splice *splice, Pairing stage)
{
    if (stage.old == NONE || stage.fresh == NONE)
        return NULL;
    const Stage *old = &splice->before->stages[stage.old];
    const Vocabulary *was = &splice->old_names.machines[stage.old];
    const Vocabulary *is = &splice->new_names.machines[stage.fresh];
    bool same = was->count == is->count;
    for (MachineIndex m = 0; same && m < was->count; m++)
        same = strcmp(was->words[m], is->words[m]) == 0;
    MachineIndex *successors = same ? NULL : NEW(MachineIndex, was->count);
    for (MachineIndex m = 0; successors && m < was->count; m++)
        successors[m] = stage_machine_like(&splice->content->shop->stages[stage.fresh], old, m);
    return successors;
}

static void walk_stage(MachineWalk *walk, const Splice *splice, StageIndex k)
{
    const Document *document = walk->patch->document;
    const Vocabulary *stages = &splice->old_names.stages;
    FOR_ENTRIES (job, document, field_value(document, ROOT, &shop_keys, SHOP_JOBS)) {
        NodeId cells[MAX_STAGES];
        Problem ignored;
        find_cells(document, field_value(document, job, &job_keys, JOB_TIMES), stages, cells,
                   &ignored);
        follow_keys(walk, entry_value(document, cells[k]));
        find_cells(document, field_value(document, job, &job_keys, JOB_FIXED), stages, cells,
                   &ignored);
        follow(walk,
               field_value(document, entry_value(document, cells[k]), &fixed_keys, FIXED_MACHINE),
               false);
    }
}

static void walk_machines(Patch *patch, const Splice *splice, bool removing)
{
    MachineWalk walk = {.patch = patch, .removing = removing};
    walk.seen = NEW(bool, patch->document->node_count);
    patch->in_common = true;
    for (int i = 0; i < splice->stages.count; i++) {
        const Pairing stage = splice->stages.pairings[i];
        MachineIndex *successors = successors_of(splice, stage);
        if (successors) {
            walk.old = &splice->old_names.machines[stage.old];
            walk.fresh = &splice->new_names.machines[stage.fresh];
            walk.successors = successors;
            walk_stage(&walk, splice, stage.old);
        }
        free(successors);
    }
    free(walk.seen);
}

void remove_machine_times(Patch *patch, const Splice *splice)
{
    walk_machines(patch, splice, true);
}

void rename_machines(Patch *patch, const Splice *splice)
{
    walk_machines(patch, splice, false);
}
