#include "format/yaml/reader.h"

#include "solve/decode.h"

typedef struct {
    const Document *document;
    const Shop *shop; /* without the jobs left out */
    NameIndex jobs;
    Problem why; /* it is stale */
} PlanReader;

Time saved_plan_makespan(const Shop *shop, const Plan *plan)
{
    Shop *scheduled = shop_scheduled(shop);
    const Time makespan = decode_score(scheduled, plan).makespan;
    shop_free(scheduled);
    return makespan;
}

static bool place_jobs(PlanReader *reader, NodeId list, JobIndex *row, bool *listed)
{
    const Shop *shop = reader->shop;
    FOR_ENTRIES (item, reader->document, list) {
        const char *name = node_text(reader->document, item);
        const JobIndex job = name_index_find(&reader->jobs, name);
        if (job == NONE)
            return problem_set(&reader->why, "its job \"%.60s\" is gone, renamed or left out",
                               name);
        if (listed[job])
            return problem_set(&reader->why, "it lists job \"%.60s\" twice", name);
        listed[job] = true;
        *row++ = job;
    }
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (!listed[j])
            return problem_set(&reader->why, "job \"%.60s\" is not in it", shop->jobs[j].name);
    }
    return true;
}

static bool read_row(PlanReader *reader, NodeId list, JobIndex *row)
{
    if (!node_is(reader->document, list, NODE_LIST))
        return problem_set(&reader->why, "line %d should hold a list of jobs",
                           document_line(reader->document, list));
    bool *listed = NEW(bool, reader->shop->job_count);
    const bool ok = place_jobs(reader, list, row, listed);
    free(listed);
    return ok;
}

static bool read_orders(PlanReader *reader, NodeId orders, const Plan *plan)
{
    ShopNames names = shop_names(reader->shop);
    const Vocabulary stages = names.stages;
    NodeId keys[MAX_STAGES];
    bool ok = fields_find(reader->document, orders, &stages, keys, &reader->why);
    for (StageIndex k = 0; ok && k < stages.count; k++) {
        ok = keys[k] == NONE
                 ? problem_set(&reader->why, "stage \"%.60s\" is not in it", stages.words[k])
                 : read_row(reader, entry_value(reader->document, keys[k]), plan_row(plan, k));
    }
    shop_names_free(&names);
    return ok;
}

static bool check_makespan(PlanReader *reader, NodeId recorded, const Plan *plan)
{
    Time then = 0;
    if (recorded == NONE)
        return true;
    if (!read_time(reader->document, recorded, reader->shop->unit, &then, NULL, &reader->why))
        return false;
    const Time now = saved_plan_makespan(reader->shop, plan);
    return now == then ||
           problem_set(&reader->why, "the times or machines changed, so its makespan is %s, not %s",
                       time_text(now).text, time_text(then).text);
}

static bool read_plan(PlanReader *reader, NodeId node, ShopFile *file)
{
    const Document *document = reader->document;
    NodeId keys[PLAN_KEYS];
    if (!fields_find(document, node, &plan_keys, keys, &reader->why))
        return false;
    const NodeId by = entry_value(document, keys[PLAN_BY]);
    if (node_is(document, by, NODE_SCALAR) && !node_is_null(document, by))
        file->plan_by = string_clone(node_text(document, by));
    int given = 0;
    PlanKind kind = PLAN_FORWARD;
    for (int word = PLAN_KIND; word < PLAN_KEYS; word++) {
        if (!node_is_null(document, entry_value(document, keys[word]))) {
            given++;
            kind = (PlanKind)(word - PLAN_KIND);
        }
    }
    if (given != 1)
        return problem_set(&reader->why, "it needs one of sequence, backward-sequence and orders");
    const NodeId jobs = entry_value(document, keys[PLAN_KIND + kind]);
    file->plan = plan_new(kind, reader->shop->job_count, reader->shop->stage_count);
    return (kind == PLAN_BY_STAGE ? read_orders(reader, jobs, file->plan)
                                  : read_row(reader, jobs, file->plan->jobs)) &&
           check_makespan(reader, entry_value(document, keys[PLAN_MAKESPAN]), file->plan);
}

void read_saved_plan(const Document *document, NodeId plan, ShopFile *file)
{
    if (node_is_null(document, plan))
        return;
    Shop *scheduled = shop_scheduled(file->shop);
    PlanReader reader = {.document = document, .shop = scheduled};
    for (JobIndex j = 0; j < scheduled->job_count; j++)
        name_index_add(&reader.jobs, scheduled->jobs[j].name, j);
    if (!read_plan(&reader, plan, file)) {
        plan_free(file->plan);
        file->plan = NULL;
        file->plan_stale = true;
        notices_add(&file->notices, "the saved plan no longer fits: %s", reader.why.cause);
    }
    name_index_free(&reader.jobs);
    shop_free(scheduled);
}
