/* Adds and removes whole stages and jobs. */
#include "format/yaml/splice.h"

#include "format/yaml/imitate.h"

typedef void EntryWriter(Text *out, const Patch *patch, const Splice *splice, int index,
                         NodeId model, YamlLayout *list);

void own_lists(Patch *patch, const Splice *splice)
{
    const Shop *shop = splice->content->shop;
    Mapping root;
    mapping_open(&root, patch, ROOT, &shop_keys);
    mapping_own_value(&root, SHOP_STAGES);
    if (root.keys[SHOP_JOBS] != NONE)
        mapping_own_value(&root, SHOP_JOBS);
    else if (shop->job_count > 0 || shop_is_classic(shop))
        mapping_set_plain(&root, SHOP_JOBS, "[]");
}

static void write_stage_like(Text *out, const Patch *patch, const Splice *splice, int index,
                             NodeId model, YamlLayout *list)
{
    const EntryStyle style = stage_style_like(patch->document, model, list);
    write_stage(out, splice->content->shop, index, &style);
}

static void write_job_like(Text *out, const Patch *patch, const Splice *splice, int index,
                           NodeId model, YamlLayout *list)
{
    const EntryStyle style = job_style_like(patch->document, model, list);
    write_job(out, splice->content->shop, &splice->new_names, index, &style);
}

static void add_unpaired(Patch *patch, const Splice *splice, const Alignment *alignment,
                         NodeId list, EntryWriter *write)
{
    const Document *document = patch->document;
    NodeId after = NONE;
    for (int i = 0; i < alignment->count; i++) {
        const Pairing pairing = alignment->pairings[i];
        if (pairing.old != NONE) {
            after = entry_after(document, list, after);
            continue;
        }
        YamlLayout layout = layout_of(document, list, patch->habits);
        Text text = {0};
        write(&text, patch, splice, pairing.fresh,
              after == NONE ? entry_first(document, list) : after, &layout);
        patch_insert(patch, URGENCY_CHANGE, list, after, &layout, &text);
    }
}

static void add_first_jobs(Patch *patch, const Splice *splice, NodeId jobs)
{
    const Shop *shop = splice->content->shop;
    YamlLayout layout;
    const EntryStyle style = first_job_style(patch->document, patch->habits, &layout);
    Text text = {0};
    Emitter emitter = emit_open(&text, layout);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        emit_entry(&emitter);
        write_job(&text, shop, &splice->new_names, j, &style);
    }
    emit_close(&emitter);
    patch_replace(patch, URGENCY_CHANGE, jobs, &text);
}

void add_entries(Patch *patch, const Splice *splice)
{
    const Document *document = patch->document;
    const Shop *shop = splice->content->shop;
    const NodeId jobs = field_value(document, ROOT, &shop_keys, SHOP_JOBS);
    add_unpaired(patch, splice, &splice->stages,
                 field_value(document, ROOT, &shop_keys, SHOP_STAGES), write_stage_like);
    if (jobs == NONE)
        return;
    if (entry_count(document, jobs) > 0 || node_may_hold_comment(document, jobs))
        add_unpaired(patch, splice, &splice->jobs, jobs, write_job_like);
    else if (shop->job_count > 0)
        add_first_jobs(patch, splice, jobs);
}

void remove_unpaired(Patch *patch, const Alignment *alignment, NodeId list)
{
    int i = 0;
    FOR_ENTRIES (item, patch->document, list) {
        if (i < alignment->count && alignment->pairings[i++].fresh == NONE)
            patch_remove(patch, item);
    }
}

void remove_entries(Patch *patch, const Splice *splice)
{
    const Document *document = patch->document;
    remove_unpaired(patch, &splice->stages, field_value(document, ROOT, &shop_keys, SHOP_STAGES));
    remove_unpaired(patch, &splice->jobs, field_value(document, ROOT, &shop_keys, SHOP_JOBS));
}
