/* Compares each name, count and time in the text with the new shop's, and changes those that
 * differ. */
#include "format/yaml/splice.h"

#include "format/yaml/imitate.h"
#include "format/yaml/reader.h"

#include <string.h>

/* An entry that merges this one has a name of its own, so a new name need not be kept from it. */
static void sync_name(const Mapping *entry, int word, const char *name, const char *unnamed)
{
    if (entry->keys[word] == NONE && strcmp(name, unnamed) == 0)
        return;
    entry->patch->in_common = true;
    mapping_set_text(entry, word, name);
    entry->patch->in_common = false;
}

static bool has_machines(const Document *document, NodeId machines, const Stage *stage)
{
    if (!stage_names_machines(stage))
        return (machines == NONE ? 1 : read_count(document, machines)) == stage->machine_count;
    bool same = entry_count(document, machines) == stage->machine_count;
    MachineIndex m = 0;
    FOR_ENTRIES (item, document, machines)
        same = same && strcmp(node_text(document, item), stage->machines[m++].name) == 0;
    return same;
}

static void sync_machines(const Mapping *entry, const Stage *stage)
{
    const Document *document = entry->patch->document;
    const NodeId machines = mapping_value(entry, STAGE_MACHINES);
    if (has_machines(document, machines, stage))
        return;
    if (!stage_names_machines(stage) || !node_is(document, machines, NODE_LIST)) {
        Text text = {0};
        write_machines(&text, stage, layout_inline(entry->patch->habits, NODE_LIST));
        mapping_set(entry, STAGE_MACHINES, &text);
    } else if (mapping_own_value(entry, STAGE_MACHINES)) {
        const char **names = machine_names(stage);
        sync_names(entry->patch, machines, names, stage->machine_count);
        free(names);
    }
}

/* A stage that is only a name stays so until it needs more. */
static void sync_bare_stage(Patch *patch, NodeId node, const Stage *stage)
{
    if (!has_machines(patch->document, NONE, stage)) {
        const EntryStyle style = {.entry = layout_inline(patch->habits, NODE_MAP),
                                  .inner = layout_inline(patch->habits, NODE_LIST)};
        Text text = {0};
        write_stage(&text, stage, &style);
        patch_replace(patch, URGENCY_CHANGE, node, &text);
    } else if (strcmp(node_text(patch->document, node), stage->name) != 0) {
        replace_text(patch, node, stage->name);
    }
}

static void sync_stage(Patch *patch, NodeId node, const Shop *shop, StageIndex k)
{
    const Stage *stage = &shop->stages[k];
    if (node_is(patch->document, node, NODE_SCALAR)) {
        sync_bare_stage(patch, node, stage);
        return;
    }
    Mapping entry;
    mapping_open(&entry, patch, node, &stage_keys);
    sync_name(&entry, RECORD_NAME, stage->name, default_name('S', k).text);
    sync_machines(&entry, stage);
}

static void sync_times(const Mapping *entry, const Splice *splice, const Job *job)
{
    Patch *patch = entry->patch;
    const Document *document = patch->document;
    const Shop *shop = splice->content->shop;
    Mapping times = {patch, mapping_value(entry, JOB_TIMES), &splice->new_names.stages, {0}, true};
    Problem ignored;
    if (times.node == NONE ||
        !find_cells(document, times.node, times.vocabulary, times.keys, &ignored))
        return;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        Time written = 0;
        if (read_time(document, mapping_value(&times, k), shop->unit, &written, NULL, &ignored) &&
            written == job->times[k])
            continue;
        if (!mapping_own_value(entry, JOB_TIMES))
            return;
        Text text = {0};
        write_time(&text, job->times[k], &patch->habits);
        mapping_set(&times, k, &text);
    }
}

static void sync_job(Patch *patch, NodeId node, const Splice *splice, JobIndex j)
{
    const Job *job = &splice->content->shop->jobs[j];
    Mapping entry;
    mapping_open(&entry, patch, node, &job_keys);
    sync_name(&entry, RECORD_NAME, job->name, default_name('J', j).text);
    sync_times(&entry, splice, job);
    const char *flag = node_text(patch->document, mapping_value(&entry, JOB_LEFT_OUT));
    const bool left_out = names_equal(flag, "true") || names_equal(flag, "yes");
    if (left_out && !job->left_out) {
        mapping_unset(&entry, JOB_LEFT_OUT, "false");
    } else if (!left_out && job->left_out) {
        Text text = {0};
        text_append(&text, "true");
        mapping_set(&entry, JOB_LEFT_OUT, &text);
    }
}

void sync_shop(Patch *patch, const Splice *splice)
{
    const Document *document = patch->document;
    const Shop *shop = splice->content->shop;
    Mapping root;
    mapping_open(&root, patch, ROOT, &shop_keys);
    mapping_set_text(&root, vocabulary_find(&shop_keys, "name"), shop->name);
    mapping_set_text(&root, vocabulary_find(&shop_keys, "unit"), shop->unit);
    StageIndex k = 0;
    FOR_ENTRIES (stage, document, mapping_value(&root, SHOP_STAGES)) {
        if (k < shop->stage_count)
            sync_stage(patch, stage, shop, k++);
    }
    JobIndex j = 0;
    FOR_ENTRIES (job, document, mapping_value(&root, SHOP_JOBS)) {
        if (j < shop->job_count)
            sync_job(patch, job, splice, j++);
    }
}
