#include "format/yaml/reader.h"

#include "format/yaml/builder.h"
#include "format/yaml/yaml_shop.h"

typedef struct {
    const Document *document;
    Shop *shop;
    Problem *problem;
    NameIndex stage_names, job_names; /* each gives the node that has the name */
    Vocabulary stages;
    Time total;
    int rounded_count;
    NodeId first_rounded;
} Reader;

static bool blame(const Reader *reader, NodeId node)
{
    return document_blame(reader->document, node, reader->problem);
}

static bool refuse(const Reader *reader, NodeId node, const char *cause, const char *advice)
{
    problem_set(reader->problem, "%s", cause);
    problem_advise(reader->problem, "%s", advice);
    return blame(reader, node);
}

static bool check_limit(const Reader *reader, NodeId node, int count, Quota limit)
{
    return count <= limit.most || limit_refuse(limit, reader->problem) || blame(reader, node);
}

static bool check_text(const Reader *reader, NodeId node)
{
    const Document *document = reader->document;
    if (!node_is(document, node, NODE_SCALAR))
        return refuse(reader, node, "expected text here, not a list or a mapping",
                      "Text that holds brackets or a colon needs quotes.");
    if (document->nodes[node_resolve(document, node)].holds_nul)
        return refuse(reader, node, "text cannot hold a NUL character", "Remove it.");
    return true;
}

static bool read_label(const Reader *reader, NodeId node, char **label)
{
    if (node_is_null(reader->document, node))
        return true;
    *label = string_clone(node_text(reader->document, node));
    return check_text(reader, node);
}

static bool claim_name(const Reader *reader, NodeId node, const char *what, NameIndex *taken)
{
    const char *name = node_text(reader->document, node);
    if (!check_text(reader, node))
        return false;
    if (node_is_null(reader->document, node) || names_equal(name, ""))
        return refuse(reader, node, "this name is empty",
                      "Give it one. A name that is null or ~, or starts with #, needs quotes.");
    const NodeId earlier = name_index_add(taken, name, node);
    return earlier == NONE ||
           refuse_duplicate(reader->document, what, earlier, node, reader->problem);
}

static bool claim_default_name(const Reader *reader, NodeId entry, const char *name,
                               NameIndex *taken)
{
    const NodeId earlier = name_index_add(taken, name, entry);
    if (earlier == NONE)
        return true;
    problem_set(reader->problem, "this has no name, and %s is taken on line %d", name,
                document_line(reader->document, earlier));
    problem_advise(reader->problem, "Give it a name.");
    return blame(reader, entry);
}

static bool read_machines(const Reader *reader, NodeId machines, Stage *stage)
{
    const Document *document = reader->document;
    const bool named = node_is(document, machines, NODE_LIST);
    const int count = named ? entry_count(document, machines) : read_count(document, machines);
    if (count < 1)
        return refuse(reader, machines, "a stage needs a whole number of machines, 1 or more",
                      "Write machines: 2, or name them: machines: [Old, New].");
    if (!check_limit(reader, machines, count, MACHINE_LIMIT))
        return false;
    stage_set_machine_count(stage, count);
    if (!named)
        return true;
    Machine *machine = stage->machines;
    NameIndex taken = {0};
    bool ok = true;
    FOR_ENTRIES (item, document, machines) {
        ok = ok && claim_name(reader, item, "machine", &taken);
        machine++->name = ok ? string_clone(node_text(document, item)) : NULL;
    }
    name_index_free(&taken);
    return ok;
}

static bool read_stage(Reader *reader, NodeId entry)
{
    const Document *document = reader->document;
    const StageIndex k = reader->shop->stage_count;
    const DefaultName unnamed = default_name('S', k);
    NodeId keys[STAGE_KEYS];
    if (!fields_find(document, entry, &stage_keys, keys, reader->problem))
        return false;
    const NodeId name =
        node_is(document, entry, NODE_MAP) ? entry_value(document, keys[STAGE_NAME]) : entry;
    if (name == NONE ? !claim_default_name(reader, entry, unnamed.text, &reader->stage_names)
                     : !claim_name(reader, name, "stage", &reader->stage_names))
        return false;
    Stage *stage = shop_insert_stage(reader->shop, k,
                                     name == NONE ? unnamed.text : node_text(document, name), 1);
    return keys[STAGE_MACHINES] == NONE ||
           read_machines(reader, entry_value(document, keys[STAGE_MACHINES]), stage);
}

static bool check_times(const Reader *reader, NodeId times, const Job *job)
{
    const Document *document = reader->document;
    const int count = entry_count(document, times);
    const int wanted = reader->shop->stage_count;
    if (node_is(document, times, NODE_SCALAR) && !node_is_null(document, times))
        return refuse(reader, times, "times must be a list or a mapping",
                      "Write times: [3, 1, 4], or by stage: times: {Cut: 3, Sew: 1}.");
    if (!node_is(document, times, NODE_LIST) || count == wanted)
        return true;
    problem_set(reader->problem, "job \"%.60s\" has %d time%s for %d stage%s", job->name, count,
                plural(count), wanted, plural(wanted));
    problem_advise(reader->problem, "Give one time a stage, with skip for a stage that it skips.%s",
                   count > wanted ? " Write decimals with a point." : "");
    return blame(reader, times);
}

static bool read_times(Reader *reader, NodeId times, const Job *job)
{
    const Document *document = reader->document;
    NodeId cells[MAX_STAGES];
    if (!check_times(reader, times, job) ||
        !find_cells(document, times, &reader->stages, cells, reader->problem))
        return false;
    for (StageIndex k = 0; k < reader->stages.count; k++) {
        const NodeId value = entry_value(document, cells[k]);
        bool rounded = false;
        if (value == NONE)
            continue;
        if (!read_time(document, value, reader->shop->unit, &job->times[k], &rounded,
                       reader->problem))
            return blame(reader, value);
        if (rounded && reader->rounded_count++ == 0)
            reader->first_rounded = value;
        reader->total += job->times[k];
        if (reader->total > MAX_TOTAL_TIME) {
            problem_set(reader->problem, "the times add up past the limit on total time, %s",
                        time_text(MAX_TOTAL_TIME).text);
            problem_advise(reader->problem, "Use a larger unit.");
            return blame(reader, value);
        }
    }
    return true;
}

static bool read_job(Reader *reader, NodeId entry)
{
    static const char example[] = "Write a job like this: - {name: Bags, times: [3, 1, 4]}";
    const Document *document = reader->document;
    const JobIndex j = reader->shop->job_count;
    const DefaultName unnamed = default_name('J', j);
    NodeId keys[JOB_KEYS];
    if (!node_is(document, entry, NODE_MAP))
        return refuse(reader, entry, "a job must be a mapping with a name and times", example);
    if (!fields_find(document, entry, &job_keys, keys, reader->problem))
        return false;
    const NodeId name = entry_value(document, keys[JOB_NAME]);
    if (name == NONE ? !claim_default_name(reader, entry, unnamed.text, &reader->job_names)
                     : !claim_name(reader, name, "job", &reader->job_names))
        return false;
    Job *job =
        shop_insert_job(reader->shop, j, name == NONE ? unnamed.text : node_text(document, name));
    const NodeId left_out = entry_value(document, keys[JOB_LEFT_OUT]);
    if (!read_flag(document, left_out, &job->left_out))
        return refuse(reader, left_out, "left-out must be true or false",
                      "Write left-out: true to keep the job out of the schedule.");
    if (keys[JOB_TIMES] == NONE) {
        problem_set(reader->problem, "job \"%.60s\" has no times", job->name);
        problem_advise(reader->problem, "%s", example);
        return blame(reader, entry);
    }
    return read_times(reader, entry_value(document, keys[JOB_TIMES]), job);
}

static bool read_list(Reader *reader, NodeId key, Quota limit, bool (*read_entry)(Reader *, NodeId))
{
    const Document *document = reader->document;
    const NodeId list = entry_value(document, key);
    if (key == NONE || !(node_is(document, list, NODE_LIST) || node_is_null(document, list))) {
        problem_set(reader->problem, key == NONE ? "the shop has no %s" : "%s must be a list",
                    limit.noun);
        problem_advise(reader->problem, "Under \"%s:\", start each with a dash: - name: ...",
                       limit.noun);
        return blame(reader, key == NONE ? ROOT : list);
    }
    bool ok = check_limit(reader, list, entry_count(document, list), limit);
    FOR_ENTRIES (entry, document, list)
        ok = ok && read_entry(reader, entry);
    return ok;
}

static bool check_version(const Reader *reader, NodeId version)
{
    const int number = version == NONE ? FORMAT_VERSION : read_count(reader->document, version);
    if (number == FORMAT_VERSION)
        return true;
    problem_set(reader->problem,
                "the file is of version \"%.20s\"; this flowgantt reads version %d",
                node_text(reader->document, version), FORMAT_VERSION);
    problem_advise(reader->problem, number > FORMAT_VERSION
                                        ? "Open it with a newer flowgantt."
                                        : "This is the file format's version: write version: 1.");
    return blame(reader, version);
}

static bool read_root(Reader *reader, NodeId *keys)
{
    const Document *document = reader->document;
    if (!node_is(document, ROOT, NODE_MAP))
        return refuse(reader, ROOT, "this is not a shop: expected the keys stages and jobs",
                      "See flowgantt(5), or run flowgantt generate for an example.");
    /* The version comes first, since a later one may have keys that this one does not know. */
    FOR_ENTRIES (key, document, ROOT) {
        if (vocabulary_find(&shop_keys, node_text(document, key)) == SHOP_VERSION &&
            !check_version(reader, entry_value(document, key)))
            return false;
    }
    if (!fields_find(document, ROOT, &shop_keys, keys, reader->problem) ||
        !check_version(reader, entry_value(document, keys[SHOP_VERSION])) ||
        !read_label(reader, entry_value(document, keys[SHOP_NAME]), &reader->shop->name) ||
        !read_label(reader, entry_value(document, keys[SHOP_UNIT]), &reader->shop->unit) ||
        !read_list(reader, keys[SHOP_STAGES], STAGE_LIMIT, read_stage))
        return false;
    if (reader->shop->stage_count == 0)
        return refuse(reader, keys[SHOP_STAGES], "the shop has no stages",
                      "List at least one: stages: [{name: Cut}]");
    reader->stages = vocabulary_of_stages(reader->shop);
    return read_list(reader, keys[SHOP_JOBS], JOB_LIMIT, read_job);
}

static void add_notices(const Reader *reader, Notices *notices)
{
    const Shop *shop = reader->shop;
    if (reader->rounded_count) {
        notices_add(notices,
                    "%d time%s rounded to 6 decimal places, starting with %.40s on line %d",
                    reader->rounded_count, reader->rounded_count == 1 ? " was" : "s were",
                    node_text(reader->document, reader->first_rounded),
                    document_line(reader->document, reader->first_rounded));
    }
    int idle_count = 0;
    const char *first_idle = "";
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop_job_visits(shop, j) == 0 && idle_count++ == 0)
            first_idle = shop->jobs[j].name;
    }
    if (idle_count == 1)
        notices_add(notices, "job \"%s\" skips every stage", first_idle);
    if (idle_count > 1)
        notices_add(notices, "job \"%s\" skips every stage, and so do%s %d more", first_idle,
                    idle_count == 2 ? "es" : "", idle_count - 1);
}

bool read_document(const Document *document, ShopFile *file, Problem *problem)
{
    if (document->node_count == 0) {
        problem_set(problem, "the file is empty");
        return problem_advise(problem, "A shop needs stages and jobs: see flowgantt(5).");
    }
    Reader reader = {.document = document, .shop = shop_new(), .problem = problem};
    NodeId keys[SHOP_KEYS] = {0};
    const bool ok = read_root(&reader, keys);
    if (ok) {
        file->shop = reader.shop;
        add_notices(&reader, &file->notices);
        read_saved_plan(document, entry_value(document, keys[SHOP_PLAN]), file);
    } else {
        shop_free(reader.shop);
    }
    name_index_free(&reader.stage_names);
    name_index_free(&reader.job_names);
    vocabulary_free(&reader.stages);
    return ok;
}

bool yaml_read_shop(ShopFile *file, Problem *problem)
{
    Document document;
    const bool ok =
        document_read(&document, &file->source, problem) && read_document(&document, file, problem);
    document_free(&document);
    return ok;
}
