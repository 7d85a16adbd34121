/* The stages with their machines, and the jobs with their operations. */
#include "format/yaml/reader.h"

#include "shop/validate.h"

typedef struct {
    Reader *reader;
    Shop *shop;
    NameIndex taken; /* gives the node that has each name */
    ShopNames names;
    Time total;
    int machine_entries;
} ListReader;

/* Returns the node that has the name already, or NONE. */
static NodeId take_name(Reader *reader, NodeId node, const char *name, NameIndex *taken)
{
    const NodeId alike = name_index_find(taken, name);
    const NodeId earlier = name_index_add_apart(taken, name, node);
    if (alike != NONE && earlier == NONE) {
        sightings_add(&reader->look_alikes, node);
        sightings_add(&reader->looked_like, alike);
    }
    return earlier;
}

static bool claim_name(Reader *reader, NodeId node, const char *what, NameIndex *taken)
{
    const char *name = node_text(reader->document, node);
    if (!check_scalar(reader, node))
        return false;
    if (node_is_null(reader->document, node) ||
        (names_equal(name, "") && !names_only_look_alike(name, "")))
        return reader_refuse(
            reader, node, "this name is empty",
            "Give it one. A name that is null or ~, or starts with #, needs quotes.");
    const NodeId earlier = take_name(reader, node, name, taken);
    return earlier == NONE ||
           refuse_duplicate(reader->document, what, earlier, node, reader->problem);
}

static bool claim_default_name(Reader *reader, NodeId entry, const char *name, NameIndex *taken)
{
    const NodeId earlier = take_name(reader, entry, name, taken);
    if (earlier == NONE)
        return true;
    problem_set(reader->problem, "this has no name, and %s is taken on line %d", name,
                document_line(reader->document, earlier));
    problem_advise(reader->problem, "Give it a name.");
    return reader_blame(reader, entry);
}

/* An entry that is not a mapping is its own name. */
static NodeId name_of(const Document *document, NodeId entry, const NodeId *keys)
{
    return node_is(document, entry, NODE_MAP) ? entry_value(document, keys[RECORD_NAME]) : entry;
}

static bool read_machine(Reader *reader, NodeId entry, NameIndex *taken, Machine *machine)
{
    const Document *document = reader->document;
    NodeId keys[MACHINE_KEYS];
    if (!fields_find(document, entry, &machine_keys, keys, reader->problem))
        return false;
    const NodeId name = name_of(document, entry, keys);
    if (name == entry || !node_is_null(document, name)) {
        if (!claim_name(reader, name, "machine", taken))
            return false;
        machine->name = string_clone(node_text(document, name));
    }
    if (!read_properties(reader, &machine_keys, keys, machine))
        return false;
    if (machine->set_for)
        mention_family(reader,
                       entry_value(document, keys[vocabulary_find(&machine_keys, "set-for")]));
    return true;
}

static bool read_machines(Reader *reader, NodeId machines, Stage *stage)
{
    const Document *document = reader->document;
    const bool listed = node_is(document, machines, NODE_LIST);
    const int count = listed ? entry_count(document, machines) : read_count(document, machines);
    if (count < 1)
        return reader_refuse(reader, machines,
                             "a stage needs a whole number of machines, 1 or more",
                             "Write machines: 2, or name them: machines: [Old, New].");
    if (!check_quota(reader, machines, count, MACHINE_LIMIT))
        return false;
    stage_set_machine_count(stage, count);
    Machine *machine = stage->machines;
    NameIndex taken = {0};
    bool ok = true;
    FOR_ENTRIES (item, document, machines) {
        ok = ok && read_machine(reader, item, &taken, machine) &&
             (!machine->name == !stage->machines[0].name ||
              reader_refuse(reader, item, "some machines of this stage have names, and some none",
                            "Name them all: {name: New, speed: 2}."));
        machine++;
    }
    name_index_free(&taken);
    return ok;
}

static bool read_stage(ListReader *list, NodeId entry)
{
    Reader *reader = list->reader;
    const Document *document = reader->document;
    const StageIndex k = list->shop->stage_count;
    const DefaultName unnamed = default_name('S', k);
    NodeId keys[STAGE_KEYS];
    if (!fields_find(document, entry, &stage_keys, keys, reader->problem))
        return false;
    const NodeId name = name_of(document, entry, keys);
    if (name == NONE ? !claim_default_name(reader, entry, unnamed.text, &list->taken)
                     : !claim_name(reader, name, "stage", &list->taken))
        return false;
    Stage *stage = shop_insert_stage(list->shop, k,
                                     name == NONE ? unnamed.text : node_text(document, name), 1);
    return read_properties(reader, &stage_keys, keys, stage) &&
           (keys[STAGE_MACHINES] == NONE ||
            read_machines(reader, entry_value(document, keys[STAGE_MACHINES]), stage));
}

static bool check_times(const Reader *reader, NodeId times, const Job *job)
{
    const Document *document = reader->document;
    const int count = entry_count(document, times);
    const int wanted = reader->shop->stage_count;
    if (node_is(document, times, NODE_SCALAR) && !node_is_null(document, times))
        return reader_refuse(reader, times, "times must be a list or a mapping",
                             "Write times: [3, 1, 4], or by stage: times: {Cut: 3, Sew: 1}.");
    if (!node_is(document, times, NODE_LIST) || count == wanted)
        return true;
    problem_set(reader->problem, "job \"%.60s\" has %d time%s for %d stage%s", job->name, count,
                plural(count), wanted, plural(wanted));
    problem_advise(reader->problem, "Give one time a stage, with skip for a stage that it skips.%s",
                   count > wanted ? " Write decimals with a point." : "");
    return reader_blame(reader, times);
}

static bool read_visit(ListReader *list, int word, NodeId node, JobIndex j, StageIndex k)
{
    list->reader->machines = &list->names.machines[k];
    return read_property(list->reader, visit_property(word), node,
                         shop_edit_visit(list->shop, j, k));
}

static bool read_times_by_machine(ListReader *list, NodeId node, JobIndex j, StageIndex k)
{
    const Reader *reader = list->reader;
    const Job *job = &list->shop->jobs[j];
    list->machine_entries += list->shop->stages[k].machine_count;
    if (!check_quota(reader, node, list->machine_entries,
                     (Quota){MAX_PLANT_ENTRIES, "entries for times by machine"}) ||
        !read_visit(list, JOB_TIMES, node, j, k))
        return false;
    const MachineTimes *times = &job->visits[k].machine_times;
    for (int i = 0; i < times->count; i++)
        job->times[k] = i ? MIN(job->times[k], times->list[i].time) : times->list[i].time;
    if (times->count > 0)
        return true;
    problem_set(reader->problem,
                "job \"%.60s\" at \"%.60s\" can never be done: it lists no machine", job->name,
                list->shop->stages[k].name);
    problem_advise(reader->problem, "Give a machine a time, or write skip for the whole stage.");
    return reader_blame(reader, node);
}

static bool read_times(ListReader *list, NodeId times, JobIndex j)
{
    Reader *reader = list->reader;
    const Document *document = reader->document;
    const Job *job = &list->shop->jobs[j];
    NodeId cells[MAX_STAGES];
    if (!check_times(reader, times, job) ||
        !find_cells(document, times, &list->names.stages, cells, reader->problem))
        return false;
    for (StageIndex k = 0; k < list->names.stages.count; k++) {
        const NodeId value = entry_value(document, cells[k]);
        if (value == NONE)
            continue;
        if (node_is(document, value, NODE_MAP) ? !read_times_by_machine(list, value, j, k)
                                               : !read_duration(reader, value, &job->times[k]))
            return false;
        list->total += job->times[k];
        if (list->total > MAX_TOTAL_TIME) {
            problem_set(reader->problem, "the times add up past the limit on total time, %s",
                        time_text(MAX_TOTAL_TIME).text);
            problem_advise(reader->problem, "Use a larger unit.");
            return reader_blame(reader, value);
        }
    }
    return true;
}

static bool read_by_stage(ListReader *list, int word, NodeId map, JobIndex j)
{
    const Reader *reader = list->reader;
    const Document *document = reader->document;
    NodeId keys[MAX_STAGES];
    if (node_is_null(document, map))
        return true;
    if (!node_is(document, map, NODE_MAP))
        return reader_refuse(reader, map, "fixed must be a mapping by stage",
                             "Write fixed: {Cut: {machine: 1, start: 30}}.");
    bool ok = fields_find(document, map, &list->names.stages, keys, reader->problem);
    for (StageIndex k = 0; ok && k < list->names.stages.count; k++)
        ok = keys[k] == NONE || read_visit(list, word, entry_value(document, keys[k]), j, k);
    return ok;
}

static bool read_job(ListReader *list, NodeId entry)
{
    static const char example[] = "Write a job like this: - {name: Bags, times: [3, 1, 4]}";
    Reader *reader = list->reader;
    const Document *document = reader->document;
    const JobIndex j = list->shop->job_count;
    const DefaultName unnamed = default_name('J', j);
    NodeId keys[JOB_KEYS];
    if (!node_is(document, entry, NODE_MAP))
        return reader_refuse(reader, entry, "a job must be a mapping with a name and times",
                             example);
    if (!fields_find(document, entry, &job_keys, keys, reader->problem))
        return false;
    const NodeId name = name_of(document, entry, keys);
    if (name == NONE ? !claim_default_name(reader, entry, unnamed.text, &list->taken)
                     : !claim_name(reader, name, "job", &list->taken))
        return false;
    Job *job =
        shop_insert_job(list->shop, j, name == NONE ? unnamed.text : node_text(document, name));
    const NodeId family = entry_value(document, keys[JOB_FAMILY]);
    if (node_is(document, family, NODE_MAP)) {
        keys[JOB_FAMILY] = NONE;
        if (!read_by_stage(list, JOB_FAMILY, family, j))
            return false;
    }
    if (!read_properties(reader, &job_keys, keys, job))
        return false;
    if (keys[JOB_TIMES] == NONE) {
        problem_set(reader->problem, "job \"%.60s\" has no times", job->name);
        problem_advise(reader->problem, "%s", example);
        return reader_blame(reader, entry);
    }
    return read_times(list, entry_value(document, keys[JOB_TIMES]), j) &&
           read_by_stage(list, JOB_FIXED, entry_value(document, keys[JOB_FIXED]), j);
}

static bool read_list(Reader *reader, NodeId key, Shop *shop, Quota limit,
                      bool (*read_entry)(ListReader *, NodeId))
{
    const Document *document = reader->document;
    const NodeId node = entry_value(document, key);
    if (key == NONE || !(node_is(document, node, NODE_LIST) || node_is_null(document, node))) {
        problem_set(reader->problem, key == NONE ? "the shop has no %s" : "%s must be a list",
                    limit.noun);
        problem_advise(reader->problem, "Under \"%s:\", start each with a dash: - name: ...",
                       limit.noun);
        return reader_blame(reader, key == NONE ? ROOT : node);
    }
    ListReader list = {.reader = reader, .shop = shop, .names = shop_names(shop)};
    bool ok = check_quota(reader, node, entry_count(document, node), limit);
    FOR_ENTRIES (entry, document, node)
        ok = ok && read_entry(&list, entry);
    reader->machines = NULL;
    shop_names_free(&list.names);
    name_index_free(&list.taken);
    return ok;
}

bool read_stages(Reader *reader, NodeId key, Shop *shop)
{
    return read_list(reader, key, shop, STAGE_LIMIT, read_stage) &&
           (shop->stage_count > 0 || reader_refuse(reader, key, "the shop has no stages",
                                                   "List at least one: stages: [{name: Cut}]"));
}

bool read_jobs(Reader *reader, NodeId key, Shop *shop)
{
    return read_list(reader, key, shop, JOB_LIMIT, read_job);
}
