#include "format/yaml/imitate.h"

#include "format/yaml/reader.h"
#include "format/yaml/source.h"

#include <ctype.h>
#include <string.h>

static Gap gap_before(const Document *document, Offset at)
{
    const Offset start = skip_spaces_back(document, at);
    if (!begins_line(document, at))
        return (Gap){.width = start < at};
    return (Gap){true, document->source[start] == '\t', at - start};
}

static Habits adopt_keys(const Document *document, NodeId map, Habits habits)
{
    bool first = true;
    FOR_ENTRIES (key, document, map) {
        const Node *node = &document->nodes[key];
        if (key_is_merge(document, key) || node->kind != NODE_SCALAR)
            continue;
        if (first) {
            habits.capitals = isupper((unsigned char)*node_text(document, key));
            habits.tight = document->nodes[node->next].start == node->end + 1 &&
                           !node_is_null(document, node->next);
        }
        /* One plain key shows that the others have quotes only because they need them. */
        habits.keys = first || node->quoting == QUOTE_NONE ? node->quoting : habits.keys;
        first = false;
    }
    return habits;
}

static YamlLayout block_layout(const Document *document, NodeId id, YamlLayout layout)
{
    const Node *node = &document->nodes[id];
    const bool in_list = node_is(document, node->parent, NODE_LIST);
    layout.block = true;
    layout.between = (Gap){true, false, node->body - line_start(document, node->body)};
    layout.after_dash = 1;
    if (begins_line(document, node->body) && !(in_list && node->start < node->body))
        layout.open = layout.between;
    return layout;
}

YamlLayout layout_of(const Document *document, NodeId node, Habits habits)
{
    const NodeKind kind = node_is(document, node, NODE_LIST) ? NODE_LIST : NODE_MAP;
    YamlLayout layout =
        layout_inline(kind == NODE_MAP ? adopt_keys(document, node, habits) : habits, kind);
    if (entry_count(document, node) == 0)
        return layout;
    if (document->nodes[node].block)
        return block_layout(document, node, layout);
    if (!node_has_brackets(document, node))
        return layout;
    layout.open = gap_before(document, entry_start_after(document, node, NONE));
    layout.close = gap_before(document, document->nodes[node].end - 1);
    if (entry_count(document, node) > 1)
        layout.between = gap_before(document, entry_start_after(document, node, node + 1));
    else if (layout.open.breaks)
        layout.between = layout.open;
    return layout;
}

static bool holds_zero(const Document *document, NodeId value)
{
    Time time = 0;
    Problem ignored;
    return read_time(document, value, NULL, &time, NULL, &ignored) && time == 0;
}

/* The first value of `times` that spells a skip in a way that would serve anywhere, or NONE. */
static NodeId spelled_skip(const Document *document, NodeId times)
{
    FOR_ENTRIES (entry, document, times) {
        const NodeId value = entry_value(document, entry);
        const Node *node = &document->nodes[value];
        if (node->kind == NODE_SCALAR && !node->block && node->body < node->end &&
            document->source[node->body] != '-' && holds_zero(document, value))
            return value;
    }
    return NONE;
}

static const char *skip_of(const Document *document, Text *skip)
{
    FOR_ENTRIES (job, document, field_value(document, ROOT, &shop_keys, SHOP_JOBS)) {
        const NodeId model =
            spelled_skip(document, field_value(document, job, &job_keys, JOB_TIMES));
        if (model != NONE) {
            const Node *node = &document->nodes[model];
            text_append_bytes(skip, document->source + node->body,
                              (size_t)(node->end - node->body));
            return skip->bytes;
        }
    }
    return document->json ? "0" : "skip";
}

static Gap step_of(const Document *document, const YamlLayout *root)
{
    FOR_ENTRIES (key, document, ROOT) {
        const Gap inner = layout_of(document, entry_value(document, key), root->habits).open;
        if (inner.breaks && inner.width > root->between.width)
            return (Gap){false, inner.tabs && !root->block, inner.width - root->between.width};
    }
    return (Gap){false, root->between.tabs, root->block ? 2 : root->between.width};
}

Habits habits_of(const Document *document, Text *skip)
{
    const char *first_break = document->source + line_end(document, 0);
    const Habits plain = {
        .line_end = *first_break != '\r'     ? "\n"
                    : first_break[1] == '\n' ? "\r\n"
                                             : "\r",
        .skip = skip_of(document, skip),
        .json = document->json,
    };
    YamlLayout root = layout_of(document, ROOT, plain);
    root.habits.step = step_of(document, &root);
    root.habits.names = root.habits.keys;
    return root.habits;
}

static EntryStyle style_like(const Document *document, NodeId model, NodeId name, NodeId inner,
                             YamlLayout *list)
{
    Habits habits = list->habits;
    if (name != NONE && !habits.json)
        habits.names = document->nodes[name].quoting;
    EntryStyle style = {.entry = layout_of(document, model, habits)};
    style.inner = layout_of(document, inner, style.entry.habits);
    /* What came through a merge is indented for some other place. */
    if (inner != NONE && document->nodes[inner].parent != model)
        style.inner = layout_inline(style.inner.habits, style.inner.kind);
    if (style.entry.block)
        list->after_dash = style.entry.open.breaks
                               ? 0
                               : MAX(1, style.entry.between.width - list->between.width - 1);
    return style;
}

EntryStyle stage_style_like(const Document *document, NodeId model, YamlLayout *list)
{
    const NodeId machines = field_value(document, model, &stage_keys, STAGE_MACHINES);
    const bool bare = node_is(document, model, NODE_SCALAR);
    EntryStyle style = style_like(
        document, model, bare ? model : field_value(document, model, &stage_keys, RECORD_NAME),
        machines, list);
    style.inner.kind = NODE_LIST;
    style.spells_it_out = read_count(document, machines) != NONE;
    style.bare = bare;
    return style;
}

EntryStyle job_style_like(const Document *document, NodeId model, YamlLayout *list)
{
    const NodeId times = field_value(document, model, &job_keys, JOB_TIMES);
    EntryStyle style = style_like(
        document, model, field_value(document, model, &job_keys, RECORD_NAME), times, list);
    style.spells_it_out = spelled_skip(document, times) != NONE;
    return style;
}

EntryStyle first_job_style(const Document *document, Habits habits, YamlLayout *list)
{
    const NodeId stages = field_value(document, ROOT, &shop_keys, SHOP_STAGES);
    *list = layout_of(document, stages, habits);
    NodeId model = entry_first(document, stages);
    if (!list->open.breaks) {
        const YamlLayout root = layout_of(document, ROOT, habits);
        *list = layout_below(&root, NODE_LIST);
        model = NONE;
    }
    return style_like(document, model, field_value(document, model, &stage_keys, RECORD_NAME), NONE,
                      list);
}
