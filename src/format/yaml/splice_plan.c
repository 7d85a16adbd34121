/* Adds, changes or removes the saved plan. */
#include "format/yaml/splice.h"

#include "format/yaml/imitate.h"
#include "format/yaml/reader.h"

#include <string.h>

typedef struct {
    const Patch *patch;
    const NamedPlan *plan;
    StageIndex stage;
    Position *positions; /* of each job */
} PlanRow;

static int place_of_job(const void *context, NodeId item, int position)
{
    const PlanRow *row = context;
    const Document *document = row->patch->document;
    const NodeId name = plan_entry_job(document, item);
    const JobIndex job = vocabulary_find(&row->plan->jobs, node_text(document, name));
    (void)position;
    return job == NONE ? NONE : row->positions[job];
}

static void write_entry(Text *out, const void *context, int index, const YamlLayout *list,
                        NodeId neighbour)
{
    const PlanRow *row = context;
    YamlLayout layout = *list;
    layout.habits.names = quoting_like(row->patch, neighbour);
    write_plan_entry(out, row->plan, row->stage, index, &layout);
}

static bool entry_is_written(const PlanRow *row, NodeId item, Position p)
{
    const Document *document = row->patch->document;
    const Plan *plan = row->plan->plan;
    const MachineIndex wanted = plan_machine(plan, plan_row(plan, row->stage)[p], row->stage);
    const NodeId machine = plan_entry_machine(document, item);
    if (place_of_job(row, item, p) != p)
        return false;
    if (wanted == NONE)
        return machine == NONE || (plan->kind == PLAN_BY_STAGE && node_is_null(document, machine));
    return !node_is_null(document, machine) &&
           vocabulary_find(&row->plan->names->machines[row->stage], node_text(document, machine)) ==
               wanted;
}

static bool row_is_written(const PlanRow *row, NodeId list)
{
    const Document *document = row->patch->document;
    bool same = node_is(document, list, NODE_LIST) &&
                entry_count(document, list) == row->plan->plan->length;
    Position p = 0;
    FOR_ENTRIES (item, document, list)
        same = same && entry_is_written(row, item, p++);
    return same;
}

static void sync_entries(const Mapping *holder, int word, const PlanRow *row)
{
    Patch *patch = holder->patch;
    const NodeId list = mapping_value(holder, word);
    const ListGoal goal = {row->plan->plan->length, true, place_of_job, write_entry, row};
    if (!mapping_own_value(holder, word) || !align_list(holder, word, &goal))
        return;
    const YamlLayout layout = layout_of(patch->document, list, patch->habits);
    Position p = 0;
    FOR_ENTRIES (item, patch->document, list) {
        if (!entry_is_written(row, item, p)) {
            Text text = {0};
            write_entry(&text, row, p, &layout, item);
            patch_replace(patch, URGENCY_CHANGE, item, &text);
        }
        p++;
    }
    bring_comments(patch, list, &goal);
}

/* A list in brackets is laid out afresh, unless that might lose a comment. */
static void sync_row(const Mapping *holder, int word, const Splice *splice, StageIndex stage)
{
    const Document *document = holder->patch->document;
    const Plan *plan = splice->plan.plan;
    const NodeId list = mapping_value(holder, word);
    const PlanRow row = {holder->patch, &splice->plan, stage, NEW(Position, plan->length)};
    for (Position p = 0; p < plan->length; p++)
        row.positions[plan_row(plan, stage)[p]] = p;
    const bool written = row_is_written(&row, list);
    if (!written && node_is(document, list, NODE_LIST) &&
        (document->nodes[list].block || node_may_hold_comment(document, list))) {
        sync_entries(holder, word, &row);
    } else if (!written) {
        const YamlLayout layout = mapping_layout(holder);
        Text text = {0};
        write_plan_row(&text, &splice->plan, stage, &layout);
        mapping_set(holder, word, &text);
    }
    free(row.positions);
}

/* If there are more keys than stages, removes as many that are none, and says so. */
static bool remove_surplus(Patch *patch, NodeId orders, const Vocabulary *stages)
{
    const Document *document = patch->document;
    int surplus = entry_count(document, orders) - stages->count;
    bool seen[MAX_STAGES] = {0};
    if (surplus <= 0)
        return false;
    FOR_ENTRIES (key, document, orders) {
        const StageIndex k = vocabulary_find(stages, node_text(document, key));
        if (k != NONE && !seen[k])
            seen[k] = true;
        else if (surplus-- > 0)
            patch_remove(patch, key);
    }
    return true;
}

/* Whether every key is a stage. If not, the others are removed, or renamed for stages not there. */
static bool sync_stage_keys(Patch *patch, NodeId orders, const Vocabulary *stages)
{
    const Document *document = patch->document;
    Mapping rows;
    mapping_open(&rows, patch, orders, stages);
    if (rows.valid)
        return true;
    if (remove_surplus(patch, orders, stages))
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
        write_plan_jobs(&text, &splice->plan, &layout);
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
    if (mapping_value(plan, PLAN_MAKESPAN) != NONE)
        mapping_set_time(plan, PLAN_MAKESPAN, splice->content->shop->unit, splice->plan.makespan,
                         false);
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
        write_plan(&text, &splice->plan, &layout);
        mapping_set(&root, SHOP_PLAN, &text);
    } else if (mapping_own_value(&root, SHOP_PLAN)) {
        sync_fields(&plan, splice);
    }
}
