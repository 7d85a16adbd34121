/* Adds, changes or removes the saved plan. */
#include "format/yaml/splice.h"

#include "format/yaml/imitate.h"
#include "format/yaml/reader.h"

#include <string.h>

static bool lists_names(const Document *document, NodeId list, const char *const *names, int count)
{
    bool same = node_is(document, list, NODE_LIST) && entry_count(document, list) == count;
    FOR_ENTRIES (item, document, list) {
        const char *name = node_text(document, item);
        same = same && (strcmp(name, *names) == 0 || names_equal(name, *names));
        names += same;
    }
    return same;
}

/* A list in brackets is laid out afresh, unless that might lose a comment. */
static void sync_row(const Mapping *holder, int word, const Splice *splice, StageIndex stage)
{
    const Document *document = holder->patch->document;
    const NodeId list = mapping_value(holder, word);
    const int length = splice->content->plan->length;
    const char **names = plan_names(splice->content, stage);
    if (lists_names(document, list, names, length)) {
        free(names);
        return;
    }
    if (node_is(document, list, NODE_LIST) &&
        (document->nodes[list].block || node_may_hold_comment(document, list))) {
        if (mapping_own_value(holder, word))
            sync_names(holder->patch, list, names, length);
    } else {
        const YamlLayout layout = mapping_layout(holder);
        Text text = {0};
        write_plan_row(&text, splice->content, stage, &layout);
        mapping_set(holder, word, &text);
    }
    free(names);
}

/* Whether every key is a stage. If not, the others are removed, or renamed for stages not there. */
static bool sync_stage_keys(Patch *patch, NodeId orders, const Vocabulary *stages)
{
    const Document *document = patch->document;
    Mapping rows;
    mapping_open(&rows, patch, orders, stages);
    if (rows.valid)
        return true;
    if (remove_surplus(patch, orders, stages->words, stages->count))
        return false;
    StageIndex k = 0;
    FOR_ENTRIES (key, document, orders) {
        if (strcmp(node_text(document, key), stages->words[k]) != 0)
            replace_text(patch, key, stages->words[k]);
        k++;
    }
    return false;
}

static void sync_orders(const Mapping *plan, const Splice *splice)
{
    Patch *patch = plan->patch;
    const int word = PLAN_KIND + PLAN_BY_STAGE;
    const NodeId orders = mapping_value(plan, word);
    if (!node_is(patch->document, orders, NODE_MAP) || entry_count(patch->document, orders) == 0) {
        const YamlLayout layout = mapping_layout(plan);
        Text text = {0};
        write_plan_jobs(&text, splice->content, &layout);
        mapping_set(plan, word, &text);
    } else if (mapping_own_value(plan, word) &&
               sync_stage_keys(patch, orders, &splice->new_names.stages)) {
        Mapping rows;
        mapping_open(&rows, patch, orders, &splice->new_names.stages);
        for (StageIndex k = 0; k < splice->new_names.stages.count; k++)
            sync_row(&rows, k, splice, k);
    }
}

/* A plan that records no makespan is meant to outlive changes of times, and stays without. */
static void sync_makespan(const Mapping *plan, const Splice *splice)
{
    const NodeId recorded = mapping_value(plan, PLAN_MAKESPAN);
    Time time = 0;
    Problem ignored;
    if (recorded == NONE || (read_time(plan->patch->document, recorded, splice->content->shop->unit,
                                       &time, NULL, &ignored) &&
                             time == splice->makespan))
        return;
    Text text = {0};
    text_append(&text, time_text(splice->makespan).text);
    mapping_set(plan, PLAN_MAKESPAN, &text);
}

static void sync_fields(const Mapping *plan, const Splice *splice)
{
    const PlanKind kind = splice->content->plan->kind;
    const int wanted = PLAN_KIND + (int)kind;
    mapping_set_text(plan, PLAN_BY, splice->content->plan_by);
    sync_makespan(plan, splice);
    if (kind == PLAN_BY_STAGE)
        sync_orders(plan, splice);
    else
        sync_row(plan, wanted, splice, 0);
    for (int word = PLAN_KIND; word < PLAN_KEYS; word++) {
        if (word != wanted && !node_is_null(plan->patch->document, mapping_value(plan, word)))
            mapping_unset(plan, word, "null");
    }
}

void sync_plan(Patch *patch, const Splice *splice)
{
    const Document *document = patch->document;
    Mapping root;
    Mapping plan;
    mapping_open(&root, patch, ROOT, &shop_keys);
    mapping_open(&plan, patch, mapping_value(&root, SHOP_PLAN), &plan_keys);
    if (!splice->content->plan) {
        if (!node_is_null(document, plan.node))
            mapping_unset(&root, SHOP_PLAN, "null");
    } else if (!plan.valid || !node_is(document, plan.node, NODE_MAP) ||
               entry_count(document, plan.node) == 0) {
        const YamlLayout layout = mapping_layout(&root);
        Text text = {0};
        write_plan(&text, splice->content, &layout);
        mapping_set(&root, SHOP_PLAN, &text);
    } else if (mapping_own_value(&root, SHOP_PLAN)) {
        sync_fields(&plan, splice);
    }
}
