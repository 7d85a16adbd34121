#include "format/yaml/builder.h"

#include "format/yaml/source.h"

enum {
    /* The largest shop, with every time under its stage's name and a plan, has 6.1 million. */
    MAX_NODES = 7000000,
    MAX_ENTRIES = 100000,
    MAX_ANCHORS = 100000,
    MAX_ALIASED_WEIGHT = 10000000,
    BYTES_A_WEIGHT = 8,
    /* With this much punctuation a file is past MAX_NODES, unless it is all in text or comments.
     * EARLY_NODES are enough to tell, and far quicker to parse. */
    CROWDED_PUNCTUATION = 10000000,
    EARLY_NODES = 250000,
};

Builder builder_start(Document *document, Problem *problem)
{
    return (Builder){.document = document, .problem = problem};
}

void builder_free(Builder *builder)
{
    name_index_free(&builder->anchor_slots);
    free(builder->anchors);
}

bool builder_blame(const Builder *builder, Offset at)
{
    const Document *document = builder->document;
    return problem_locate(builder->problem, document->source, (size_t)document->length, (size_t)at);
}

bool limit_refuse(Quota limit, Problem *problem)
{
    problem_set(problem, "this is past the limit of %d %s", limit.most, limit.noun);
    return problem_advise(problem,
                          "A shop has at most %d jobs, %d stages and %d machines a stage. "
                          "flowgantt(5) lists the other limits.",
                          MAX_JOBS, MAX_STAGES, MAX_MACHINES);
}

static bool refuse(const Builder *builder, Quota limit, Offset at)
{
    limit_refuse(limit, builder->problem);
    return builder_blame(builder, at);
}

static bool is_crowded(const Document *document)
{
    int count = 0;
    for (Offset at = 0; at < document->length && count <= CROWDED_PUNCTUATION; at++) {
        const char byte = document->source[at];
        const char next = document->source[at + 1];
        count += byte == ',' || byte == ':' || byte == '[' || byte == '{' || byte == '\n' ||
                 (byte == '\r' && next != '\n') || (byte == '-' && next == ' ');
    }
    return count > CROWDED_PUNCTUATION;
}

static bool has_room(Builder *builder)
{
    const int count = builder->document->node_count;
    if (count < EARLY_NODES)
        return true;
    if (!builder->node_budget)
        builder->node_budget = is_crowded(builder->document) ? EARLY_NODES : MAX_NODES;
    return count < builder->node_budget;
}

/* Anchors differ by letter case and a NameIndex does not, so capitals are marked. */
static char *anchor_key(const char *anchor)
{
    Text key = {0};
    for (; *anchor; anchor++) {
        if (*anchor >= 'A' && *anchor <= 'Z')
            text_append_char(&key, '^');
        text_append_char(&key, *anchor);
    }
    return text_take(&key);
}

static void define_anchor(Builder *builder, const char *anchor, NodeId node)
{
    char *key = anchor_key(anchor);
    int slot = name_index_add(&builder->anchor_slots, key, builder->anchor_count);
    free(key);
    if (slot < 0) {
        slot = builder->anchor_count++;
        RESERVE(builder->anchors, builder->anchor_capacity, builder->anchor_count);
    } else {
        builder->document->anchors_reused = true;
    }
    builder->anchors[slot] = node;
}

static bool add_node(Builder *builder, Node node, const char *anchor)
{
    Document *document = builder->document;
    if (!has_room(builder))
        return refuse(builder, (Quota){MAX_NODES, "values in a file"}, node.start);
    if (anchor && builder->anchor_count == MAX_ANCHORS)
        return refuse(builder, (Quota){MAX_ANCHORS, "anchors"}, node.start);
    const NodeId id = document->node_count++;
    RESERVE(document->nodes, document->node_capacity, document->node_count);
    node.parent = node.next = NONE;
    document->nodes[id] = node;
    if (anchor)
        define_anchor(builder, anchor, id);
    if (builder->depth == 0)
        return true;
    OpenCollection *open = &builder->open[builder->depth - 1];
    document->nodes[id].parent = open->node;
    if (open->last_child != NONE)
        document->nodes[open->last_child].next = id;
    open->last_child = id;
    document->nodes[open->node].count++;
    return entry_count(document, open->node) <= open->limit.most ||
           refuse(builder, open->limit, node.start);
}

/* The key whose value comes next, or NONE. */
static NodeId waiting_key(const Builder *builder)
{
    if (builder->depth == 0)
        return NONE;
    const OpenCollection *open = &builder->open[builder->depth - 1];
    const Node *parent = &builder->document->nodes[open->node];
    return parent->kind == NODE_MAP && parent->count % 2 ? open->last_child : NONE;
}

bool builder_scalar(Builder *builder, Node node, const char *anchor, const char *text,
                    size_t length)
{
    Document *document = builder->document;
    const NodeId key = waiting_key(builder);
    if (node.start == node.end && key != NONE) {
        /* A value left empty belongs just after its colon, or after its key if it has none. */
        const Offset key_end = document->nodes[key].end;
        const Offset colon = skip_filler(document, key_end);
        node.start = node.body = node.end = document->source[colon] == ':' ? colon + 1 : key_end;
    }
    node.text = (int)document->strings.length;
    node.weight = 1 + (int)(length / BYTES_A_WEIGHT);
    for (size_t i = 0; i < length && !node.holds_nul; i++)
        node.holds_nul = text[i] == '\0';
    text_append_bytes(&document->strings, text, length);
    text_append_bytes(&document->strings, "", 1);
    return add_node(builder, node, anchor);
}

bool builder_alias(Builder *builder, Node node, const char *anchor)
{
    Problem *problem = builder->problem;
    char *key = anchor_key(anchor);
    const int slot = name_index_find(&builder->anchor_slots, key);
    free(key);
    if (slot < 0) {
        problem_set(problem, "the alias *%.60s has no anchor", anchor);
        problem_advise(problem, "Put &%.60s on a value above it; or, for text, use quotes.",
                       anchor);
        return builder_blame(builder, node.start);
    }
    node.target = builder->anchors[slot];
    node.weight = builder->document->nodes[node.target].weight;
    if (node.weight == 0) {
        problem_set(problem, "the alias *%.60s is inside its own anchor, which makes a cycle",
                    anchor);
        problem_advise(problem, "Write the value out instead.");
        return builder_blame(builder, node.start);
    }
    builder->aliased_weight += node.weight;
    if (builder->aliased_weight > MAX_ALIASED_WEIGHT) {
        problem_set(problem, "the aliases expand past the limit of %d values", MAX_ALIASED_WEIGHT);
        problem_advise(problem, "Use fewer aliases of values that hold aliases.");
        return builder_blame(builder, node.start);
    }
    return add_node(builder, node, NULL);
}

static Quota limit_for_next(const Builder *builder)
{
    const bool at_top = builder->depth == 1;
    const bool in_stage = builder->depth == 3 && builder->open[1].limit.most == MAX_STAGES;
    const char *key = at_top || in_stage ? node_text(builder->document, waiting_key(builder)) : "";
    if (at_top && names_equal(key, "jobs"))
        return JOB_LIMIT;
    if (at_top && names_equal(key, "stages"))
        return STAGE_LIMIT;
    if (in_stage && names_equal(key, "machines"))
        return MACHINE_LIMIT;
    return (Quota){MAX_ENTRIES, "entries in a list or mapping"};
}

bool builder_open(Builder *builder, Node node, const char *anchor)
{
    if (builder->depth == MAX_NESTING) {
        problem_set(builder->problem, "the nesting is past the limit of %d deep", MAX_NESTING);
        problem_advise(builder->problem, "Look for brackets that are never closed.");
        return builder_blame(builder, node.start);
    }
    const OpenCollection open = {builder->document->node_count, NONE, limit_for_next(builder)};
    if (!add_node(builder, node, anchor))
        return false;
    builder->open[builder->depth++] = open;
    return true;
}

void builder_close(Builder *builder, Offset end)
{
    const OpenCollection *open = &builder->open[--builder->depth];
    Node *nodes = builder->document->nodes;
    Node *node = &nodes[open->node];
    node->end = end;
    node->weight = 1;
    if (open->last_child == NONE)
        return;
    if (node->block || nodes[open->node + 1].start == node->body)
        node->end = nodes[open->last_child].end;
    for (NodeId child = open->node + 1; child != NONE; child = nodes[child].next)
        node->weight += nodes[child].weight;
}
