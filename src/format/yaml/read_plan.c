/* The saved plan, carried over whatever was done to the shop since. */
#include "format/yaml/reader.h"

#include "solve/decode.h"

typedef enum {
    JOB_ADDED,
    JOB_DROPPED,
    JOB_REPEATED,
    STAGE_ADDED,
    STAGE_DROPPED,
    MACHINE_DROPPED,
    DRIFTS
} Drift;

typedef struct {
    const Document *document;
    const Shop *shop;
    ShopNames names;
    Vocabulary jobs;           /* that are not left out */
    Vocabulary drifts[DRIFTS]; /* the names that each kind of change concerns */
    bool listed_any, knew_any;
    Plan *plan;
    Problem why; /* it is stale */
} PlanReader;

Time saved_plan_makespan(const Shop *shop, const Plan *plan)
{
    Shop *scheduled = shop_scheduled(shop);
    const Time makespan = decode_score(scheduled, plan).makespan;
    shop_free(scheduled);
    return makespan;
}

NodeId plan_entry_job(const Document *document, NodeId entry)
{
    const bool pair = node_is(document, entry, NODE_MAP) && entry_count(document, entry) == 1;
    return pair ? entry_first(document, entry) : entry;
}

NodeId plan_entry_machine(const Document *document, NodeId entry)
{
    const NodeId job = plan_entry_job(document, entry);
    return job == entry ? NONE : entry_value(document, job);
}

static void read_machine(PlanReader *reader, NodeId node, JobIndex job, StageIndex stage)
{
    const char *name = node_text(reader->document, node);
    const MachineIndex machine = vocabulary_find(&reader->names.machines[stage], name);
    if (machine == NONE)
        vocabulary_add(&reader->drifts[MACHINE_DROPPED], name);
    else
        plan_name_machine(reader->plan, job, stage, machine);
}

/* Fills in the row of `stage` from a list, which is its `own` or another stage's. */
static bool read_row(PlanReader *reader, NodeId list, StageIndex stage, bool own)
{
    const Document *document = reader->document;
    bool ok = node_is(document, list, NODE_LIST);
    bool *listed = NEW(bool, reader->jobs.count);
    JobIndex *row = plan_row(reader->plan, stage);
    FOR_ENTRIES (item, document, list) {
        const NodeId name = plan_entry_job(document, item);
        const NodeId machine = plan_entry_machine(document, item);
        const JobIndex job = vocabulary_find(&reader->jobs, node_text(document, name));
        ok = ok && node_is(document, name, NODE_SCALAR) &&
             (machine == NONE || reader->plan->kind == PLAN_BY_STAGE);
        if (!ok)
            break;
        reader->listed_any = true;
        if (job == NONE || listed[job]) {
            vocabulary_add(&reader->drifts[job == NONE ? JOB_DROPPED : JOB_REPEATED],
                           node_text(document, name));
            continue;
        }
        reader->knew_any = listed[job] = true;
        *row++ = job;
        if (own && !node_is_null(document, machine))
            read_machine(reader, machine, job, stage);
    }
    for (JobIndex j = 0; j < reader->jobs.count; j++) {
        if (!listed[j]) {
            vocabulary_add(&reader->drifts[JOB_ADDED], reader->jobs.words[j]);
            *row++ = j;
        }
    }
    free(listed);
    return ok || problem_set(&reader->why, "line %d should hold a list of jobs",
                             document_line(document, list));
}

/* Like fields_find(), but a key that is no stage was renamed if it stands in the place of a stage
 * that has none, and otherwise is passed over. */
static void find_rows(PlanReader *reader, NodeId orders, NodeId *keys)
{
    const Document *document = reader->document;
    const Vocabulary *stages = &reader->names.stages;
    if (fields_find(document, orders, stages, keys, &reader->why))
        return;
    FOR_ENTRIES (key, document, orders) {
        const StageIndex k = vocabulary_find(stages, node_text(document, key));
        if (k != NONE && keys[k] == NONE)
            keys[k] = key;
    }
    StageIndex place = 0;
    FOR_ENTRIES (key, document, orders) {
        const char *name = node_text(document, key);
        const StageIndex k = vocabulary_find(stages, name);
        if (k != NONE && keys[k] == key) {
            place = k + 1;
        } else if (!key_looks_users_own(name)) {
            vocabulary_add(&reader->drifts[STAGE_DROPPED], name);
            if (place < stages->count && keys[place] == NONE)
                keys[place++] = key;
        }
    }
}

static bool read_orders(PlanReader *reader, NodeId orders)
{
    const Vocabulary *stages = &reader->names.stages;
    NodeId keys[MAX_STAGES];
    find_rows(reader, orders, keys);
    NodeId source = NONE;
    for (StageIndex k = stages->count - 1; k >= 0; k--)
        source = keys[k] == NONE ? source : keys[k];
    if (source == NONE)
        return problem_set(&reader->why, "its orders name none of the stages");
    bool ok = true;
    for (StageIndex k = 0; ok && k < stages->count; k++) {
        if (keys[k] == NONE)
            vocabulary_add(&reader->drifts[STAGE_ADDED], stages->words[k]);
        else
            source = keys[k];
        ok = read_row(reader, entry_value(reader->document, source), k, keys[k] != NONE);
    }
    return ok;
}

static bool read_plan(PlanReader *reader, const NodeId *keys)
{
    const Document *document = reader->document;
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
    reader->plan = plan_new(kind, reader->jobs.count, reader->shop->stage_count);
    return (kind == PLAN_BY_STAGE ? read_orders(reader, jobs) : read_row(reader, jobs, 0, true)) &&
           (reader->knew_any || (!reader->listed_any && reader->jobs.count == 0) ||
            problem_set(&reader->why, "it names none of the jobs"));
}

static void describe_drifts(Text *out, const PlanReader *reader)
{
    static const struct {
        const char *noun, *one, *many;
    } phrases[DRIFTS] = {
        [JOB_ADDED] = {"job", "is new and goes last", "are new and go last"},
        [JOB_DROPPED] = {"job", "is gone or left out", "are gone or left out"},
        [JOB_REPEATED] = {"job", "was listed twice", "were listed twice"},
        [STAGE_ADDED] = {"stage", "is new", "are new"},
        [STAGE_DROPPED] = {"stage", "is gone or renamed", "are gone or renamed"},
        [MACHINE_DROPPED] = {"machine", "is gone or renamed", "are gone or renamed"},
    };
    for (int d = 0; d < DRIFTS; d++) {
        const Vocabulary *names = &reader->drifts[d];
        if (names->count == 0)
            continue;
        text_printf(out, "%s%s \"%.60s\" ", out->length ? "; " : "", phrases[d].noun,
                    names->words[0]);
        if (names->count > 1)
            text_printf(out, "and %d more ", names->count - 1);
        text_append(out, names->count > 1 ? phrases[d].many : phrases[d].one);
    }
}

static void describe_makespan(Text *out, PlanReader *reader, NodeId recorded)
{
    if (recorded == NONE)
        return;
    Time then = 0;
    const bool known =
        read_time(reader->document, recorded, reader->shop->unit, &then, NULL, &reader->why);
    const Time now = saved_plan_makespan(reader->shop, reader->plan);
    if (!known || now != then)
        text_printf(out, "%s its makespan is now %s, not %.40s",
                    out->length ? ";" : "the times or machines changed, so", time_text(now).text,
                    known ? time_text(then).text : node_text(reader->document, recorded));
}

void read_saved_plan(const Document *document, NodeId plan, ShopFile *file)
{
    if (node_is_null(document, plan))
        return;
    PlanReader reader = {.document = document,
                         .shop = file->shop,
                         .names = shop_names(file->shop),
                         .jobs = vocabulary_of_jobs(file->shop)};
    NodeId keys[PLAN_KEYS];
    if (fields_find(document, plan, &plan_keys, keys, &reader.why) && read_plan(&reader, keys)) {
        const NodeId by = entry_value(document, keys[PLAN_BY]);
        if (node_is(document, by, NODE_SCALAR) && !node_is_null(document, by))
            file->plan_by = string_clone(node_text(document, by));
        Text changes = {0};
        describe_drifts(&changes, &reader);
        describe_makespan(&changes, &reader, entry_value(document, keys[PLAN_MAKESPAN]));
        file->plan = reader.plan;
        file->plan_carried = changes.length > 0;
        if (file->plan_carried)
            notices_add(&file->notices, "the saved plan was carried over: %s", changes.bytes);
        text_free(&changes);
    } else {
        plan_free(reader.plan);
        file->plan_stale = true;
        notices_add(&file->notices, "the saved plan no longer fits: %s", reader.why.cause);
    }
    for (int d = 0; d < DRIFTS; d++)
        vocabulary_free(&reader.drifts[d]);
    vocabulary_free(&reader.jobs);
    shop_names_free(&reader.names);
}
