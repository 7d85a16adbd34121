/* Compares the shop, each stage, each machine and each job in the text with the new shop's, and
 * changes what differs. */
#include "format/yaml/splice.h"

#include "format/yaml/reader.h"

#include <string.h>

static void sync_word(const Mapping *entry, int word, const Shop *shop, const void *fields)
{
    const Property *property = vocabulary_property(entry->vocabulary, word);
    if (property)
        sync_property(entry, word, &(ShopRecord){shop, fields, entry->vocabulary->properties, NULL},
                      property);
}

/* An entry that merges this one has a name of its own, so a new name need not be kept from it. */
static void sync_name(const Mapping *entry, const char *name, const char *unnamed)
{
    if (entry->keys[RECORD_NAME] == NONE && strcmp(name, unnamed) == 0)
        return;
    entry->patch->in_common = true;
    mapping_set_text(entry, RECORD_NAME, name);
    entry->patch->in_common = false;
}

typedef struct {
    const Patch *patch;
    const Shop *shop;
    const Stage *stage;
    const Vocabulary *names;
} MachineList;

static int place_of_machine(const void *context, NodeId item, int position)
{
    const MachineList *list = context;
    const Document *document = list->patch->document;
    if (!stage_names_machines(list->stage))
        return position < list->stage->machine_count ? position : NONE;
    const NodeId name = node_is(document, item, NODE_MAP)
                            ? field_value(document, item, &machine_keys, RECORD_NAME)
                            : item;
    return name_index_find(&list->names->index, node_text(document, name));
}

static void write_new_machine(Text *out, const void *context, int index, const YamlLayout *parent,
                              NodeId neighbour)
{
    const MachineList *list = context;
    YamlLayout layout = *parent;
    layout.habits.names = quoting_like(list->patch, neighbour);
    write_machine_entry(out, list->shop, &list->stage->machines[index], &layout);
}

/* Whether its mapping held more than a name, and now would hold nothing else at all. */
static bool shrinks_to_name(const Mapping *entry, const Shop *shop, const Machine *machine)
{
    const Document *document = entry->patch->document;
    const ShopRecord record = {shop, machine, &machine_properties, NULL};
    int known = entry->keys[RECORD_NAME] != NONE;
    bool loses = false;
    for (int w = RECORD_NAME + 1; w < MACHINE_KEYS; w++) {
        known += entry->keys[w] != NONE;
        loses = loses || !property_is_written(entry->patch, mapping_value(entry, w), &record,
                                              vocabulary_property(&machine_keys, w));
    }
    return loses && known == entry_count(document, entry->node) &&
           !document->nodes[entry->node].block && !node_may_hold_comment(document, entry->node);
}

static void sync_machine(const Mapping *items, MachineIndex m, const Shop *shop,
                         const Machine *machine)
{
    const bool just_a_name = machine->name && machine_is_plain(machine);
    Mapping entry;
    const bool mapped = mapping_enter(&entry, items, m, &machine_keys);
    if (just_a_name && (!mapped || shrinks_to_name(&entry, shop, machine))) {
        mapping_set_text(items, m, machine->name);
    } else if (!mapped) {
        mapping_wrap_value(items, m, machine_keys.words[RECORD_NAME]);
    } else {
        for (int w = 0; w < MACHINE_KEYS; w++)
            sync_word(&entry, w, shop, machine);
    }
}

static void sync_machines(const Mapping *entry, const Splice *splice, StageIndex k)
{
    const Document *document = entry->patch->document;
    const Shop *shop = splice->content->shop;
    const Stage *stage = &shop->stages[k];
    const NodeId node = mapping_value(entry, STAGE_MACHINES);
    const MachineList list = {entry->patch, shop, stage, &splice->new_names.machines[k]};
    const ListGoal goal = {stage->machine_count, true, place_of_machine, write_new_machine, &list};
    if (machines_are_a_number(stage) &&
        (node == NONE ? 1 : read_count(document, node)) == stage->machine_count)
        return;
    if (machines_are_a_number(stage) || !node_is(document, node, NODE_LIST)) {
        const YamlLayout layout = mapping_layout(entry);
        Text text = {0};
        write_machines(&text, shop, stage, &layout);
        mapping_set(entry, STAGE_MACHINES, &text);
    } else if (align_list(entry, STAGE_MACHINES, &goal)) {
        Mapping items;
        mapping_enter_list(&items, entry, STAGE_MACHINES);
        for (MachineIndex m = 0; m < stage->machine_count; m++)
            sync_machine(&items, m, shop, &stage->machines[m]);
    }
}

static void sync_stage(const Mapping *stages, const Splice *splice, StageIndex k)
{
    const Shop *shop = splice->content->shop;
    const Stage *stage = &shop->stages[k];
    Mapping entry;
    if (mapping_enter(&entry, stages, k, &stage_keys)) {
        sync_name(&entry, stage->name, default_name('S', k).text);
        sync_machines(&entry, splice, k);
        for (int w = RECORD_NAME + 1; w < STAGE_KEYS; w++)
            sync_word(&entry, w, shop, stage);
    } else if (stage_is_plain(stage)) {
        mapping_set_text(stages, k, stage->name);
    } else {
        mapping_wrap_value(stages, k, stage_keys.words[RECORD_NAME]);
    }
}

static void sync_times(const Mapping *entry, const Splice *splice, JobIndex j)
{
    const Document *document = entry->patch->document;
    const Shop *shop = splice->content->shop;
    Mapping times;
    Problem ignored;
    mapping_enter(&times, entry, JOB_TIMES, &splice->new_names.stages);
    if (times.node == NONE ||
        (node_is(document, times.node, NODE_LIST)
             ? !find_cells(document, times.node, times.vocabulary, times.keys, &ignored)
             : !times.valid))
        return;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        Time written = 0;
        if (shop_visit(shop, j, k)->machine_times.count > 0) {
            const ShopRecord visit = visit_record(shop, &splice->new_names, j, k);
            sync_property(&times, k, &visit, visit_property(JOB_TIMES));
        } else if (!read_time(document, mapping_value(&times, k), shop->unit, &written, NULL,
                              &ignored) ||
                   written != shop_time(shop, j, k)) {
            Text text = {0};
            write_time(&text, shop_time(shop, j, k), &entry->patch->habits);
            mapping_set(&times, k, &text);
        }
    }
}

static void sync_by_stage(const Mapping *entry, int word, const Splice *splice, JobIndex j)
{
    const Shop *shop = splice->content->shop;
    const Property *property = visit_property(word);
    const bool given = job_has_by_stage(shop, j, word);
    if (!given && node_is_null(entry->patch->document, mapping_value(entry, word)))
        return;
    Mapping stages;
    const bool mapped = mapping_enter(&stages, entry, word, &splice->new_names.stages);
    bool unwanted = !given && !mapped;
    for (StageIndex k = 0; mapped && k < shop->stage_count; k++) {
        const ShopRecord visit = visit_record(shop, &splice->new_names, j, k);
        if (given)
            sync_property(&stages, k, &visit, property);
        else
            unwanted = unwanted || !node_is_null(entry->patch->document, mapping_value(&stages, k));
    }
    if (unwanted) {
        mapping_unset(entry, word, "null");
    } else if (!mapped) {
        const YamlLayout layout = mapping_layout(entry);
        Text text = {0};
        write_by_stage(&text, shop, &splice->new_names, j, word, &layout);
        mapping_set(entry, word, &text);
    }
}

static void sync_job(Patch *patch, NodeId node, const Splice *splice, JobIndex j)
{
    const Shop *shop = splice->content->shop;
    const Job *job = &shop->jobs[j];
    Mapping entry;
    mapping_open(&entry, patch, node, &job_keys);
    sync_name(&entry, job->name, default_name('J', j).text);
    for (int w = RECORD_NAME + 1; w < JOB_KEYS; w++) {
        if (w == JOB_TIMES)
            sync_times(&entry, splice, j);
        else if (w == JOB_FIXED || (w == JOB_FAMILY && !job->family))
            sync_by_stage(&entry, w, splice, j);
        else
            sync_word(&entry, w, shop, job);
    }
}

void sync_shop(Patch *patch, const Splice *splice)
{
    const Document *document = patch->document;
    const Shop *shop = splice->content->shop;
    Mapping root;
    Mapping stages;
    mapping_open(&root, patch, ROOT, &shop_keys);
    for (int w = 0; w < SHOP_KEYS; w++)
        sync_word(&root, w, shop, shop);
    const int stage_count = mapping_enter_list(&stages, &root, SHOP_STAGES);
    for (StageIndex k = 0; k < MIN(stage_count, shop->stage_count); k++)
        sync_stage(&stages, splice, k);
    JobIndex j = 0;
    FOR_ENTRIES (job, document, mapping_value(&root, SHOP_JOBS)) {
        if (j < shop->job_count)
            sync_job(patch, job, splice, j++);
    }
}

void sync_version(Patch *patch, const Splice *splice)
{
    Mapping root;
    mapping_open(&root, patch, ROOT, &shop_keys);
    const int written = read_count(patch->document, mapping_value(&root, SHOP_VERSION));
    const int needed = version_needed(splice->content->shop, splice->content->plan);
    if (written == NONE || written == needed || (written > needed && splice->old_version == needed))
        return;
    Text text = {0};
    text_printf(&text, "%d", needed);
    mapping_set(&root, SHOP_VERSION, &text);
}
