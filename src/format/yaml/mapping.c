#include "format/yaml/mapping.h"

#include "format/yaml/anchors.h"
#include "format/yaml/imitate.h"
#include "format/yaml/reader.h"
#include "format/yaml/scalar.h"

#include <assert.h>
#include <string.h>

void mapping_open(Mapping *mapping, Patch *patch, NodeId node, const Vocabulary *vocabulary)
{
    Problem ignored;
    mapping->patch = patch;
    mapping->node = node;
    mapping->vocabulary = vocabulary;
    mapping->holder = NULL;
    mapping->valid = fields_find(patch->document, node, vocabulary, mapping->keys, &ignored);
}

bool mapping_enter(Mapping *mapping, const Mapping *holder, int word, const Vocabulary *vocabulary)
{
    assert(vocabulary->count <= MOST_WORDS);
    mapping_open(mapping, holder->patch, mapping_value(holder, word), vocabulary);
    mapping->holder = holder;
    mapping->word = word;
    return mapping->valid && node_is(holder->patch->document, mapping->node, NODE_MAP);
}

int mapping_enter_list(Mapping *mapping, const Mapping *holder, int word)
{
    static const Vocabulary positions = {.noun = "position"};
    int count = 0;
    mapping_enter(mapping, holder, word, &positions);
    FOR_ENTRIES (item, holder->patch->document, mapping->node) {
        assert(count < MOST_WORDS);
        mapping->keys[count++] = item;
    }
    return count;
}

NodeId mapping_value(const Mapping *mapping, int word)
{
    return entry_value(mapping->patch->document, mapping->keys[word]);
}

YamlLayout mapping_layout(const Mapping *mapping)
{
    YamlLayout layout = layout_of(mapping->patch->document, mapping->node, mapping->patch->habits);
    if (mapping->vocabulary->names)
        layout.habits.capitals = mapping->patch->habits.capitals;
    return layout;
}

/* Whether a change to it reaches nothing else. If not, that holds in a later round. */
static bool is_own(const Mapping *mapping)
{
    return !mapping->holder || mapping_own_value(mapping->holder, mapping->word);
}

/* An alias of a mapping becomes a merge of it, so that it still follows in what it does not change.
 */
static void write_unshared(Text *out, const Patch *patch, NodeId alias)
{
    const Document *document = patch->document;
    const Node *node = &document->nodes[alias];
    if (node_is(document, alias, NODE_MAP))
        text_printf(out, "{<<: %.*s}", node->end - node->start, document->source + node->start);
    else
        write_copy(out, patch, node->target);
}

/* Whether keys can be added to the mapping as it stands. If not, they can in the next round. */
static bool make_editable(const Mapping *mapping)
{
    Patch *patch = mapping->patch;
    const Node *node = &patch->document->nodes[mapping->node];
    if (node->kind == NODE_MAP &&
        (node->block || node_has_brackets(patch->document, mapping->node)))
        return true;
    Text text = {0};
    if (node->kind == NODE_ALIAS)
        write_unshared(&text, patch, mapping->node);
    else if (node->kind == NODE_MAP)
        write_copy(&text, patch, mapping->node);
    else
        text_append(&text, "{}");
    patch_replace(patch, URGENCY_PREPARE, mapping->node, &text);
    return false;
}

static bool is_written_here(const Mapping *mapping, int word)
{
    const NodeId key = mapping->keys[word];
    return key != NONE && mapping->patch->document->nodes[key].parent == mapping->node;
}

/* The key that a new one follows: keys keep the order of their vocabulary, after any merge. */
static NodeId key_before(const Mapping *mapping, int word)
{
    const Document *document = mapping->patch->document;
    NodeId before = NONE;
    FOR_ENTRIES (key, document, mapping->node) {
        if (key_is_merge(document, key))
            before = key;
    }
    for (int earlier = 0; earlier < word; earlier++) {
        if (is_written_here(mapping, earlier))
            before = MAX(before, mapping->keys[earlier]);
    }
    return before;
}

static void add_key(const Mapping *mapping, Urgency urgency, int word, Text *value)
{
    const YamlLayout layout = mapping_layout(mapping);
    const Vocabulary *vocabulary = mapping->vocabulary;
    Text entry = {0};
    if (vocabulary->numbered)
        write_machine_key(&entry, &layout, vocabulary->words[word]);
    else if (vocabulary->names)
        write_key(&entry, &layout, vocabulary->words[word]);
    else
        write_field(&entry, &layout, vocabulary->words[word]);
    if (is_line_end(*value->bytes))
        text_truncate(&entry, entry.length - 1);
    text_append(&entry, value->bytes);
    text_free(value);
    patch_insert(mapping->patch, urgency, mapping->node, key_before(mapping, word), &layout,
                 &entry);
}

void mapping_set(const Mapping *mapping, int word, Text *value)
{
    const bool own = is_own(mapping);
    if (own && is_written_here(mapping, word))
        patch_replace(mapping->patch, URGENCY_CHANGE, mapping_value(mapping, word), value);
    else if (own && make_editable(mapping))
        add_key(mapping, URGENCY_CHANGE, word, value);
    text_free(value);
}

void mapping_set_plain(const Mapping *mapping, int word, const char *value)
{
    Text text = {0};
    text_append(&text, value);
    mapping_set(mapping, word, &text);
}

Quoting quoting_like(const Patch *patch, NodeId node)
{
    const Document *document = patch->document;
    const bool shows = node_is(document, node, NODE_SCALAR) && !node_is_null(document, node) &&
                       !document->nodes[node].block && !patch->habits.json;
    return shows ? document->nodes[node].quoting : patch->habits.names;
}

void replace_text(Patch *patch, NodeId node, const char *text)
{
    Text value = {0};
    scalar_write(&value, text, quoting_like(patch, node));
    patch_replace(patch, URGENCY_CHANGE, node, &value);
}

void mapping_set_text(const Mapping *mapping, int word, const char *text)
{
    const Document *document = mapping->patch->document;
    const NodeId old = mapping_value(mapping, word);
    const bool absent = node_is_null(document, old);
    if (!text && !absent)
        mapping_unset(mapping, word, "null");
    if (!text || (!absent && node_is(document, old, NODE_SCALAR) &&
                  strcmp(node_text(document, old), text) == 0))
        return;
    Text value = {0};
    scalar_write(&value, text, quoting_like(mapping->patch, old));
    mapping_set(mapping, word, &value);
}

void mapping_set_time(const Mapping *mapping, int word, const char *unit, Time time,
                      bool zero_counts)
{
    const Document *document = mapping->patch->document;
    const NodeId node = mapping_value(mapping, word);
    Time written = zero_counts ? NO_TIME : 0;
    Problem ignored;
    if ((node_is_null(document, node) ||
         read_time(document, node, unit, &written, NULL, &ignored)) &&
        (written == time || (!zero_counts && written == 0 && time == NO_TIME)))
        return;
    if (time == NO_TIME)
        mapping_unset(mapping, word, "null");
    else
        mapping_set_plain(mapping, word, time_text(time).text);
}

void mapping_unset(const Mapping *mapping, int word, const char *nothing)
{
    if (!is_written_here(mapping, word))
        mapping_set_plain(mapping, word, nothing);
    else if (is_own(mapping))
        patch_remove(mapping->patch, mapping->keys[word]);
}

bool mapping_own_value(const Mapping *mapping, int word)
{
    Patch *patch = mapping->patch;
    const NodeId value = mapping_value(mapping, word);
    Text text = {0};
    if (!is_own(mapping))
        return false;
    if (is_written_here(mapping, word)) {
        if (patch->document->nodes[value].kind != NODE_ALIAS)
            return true;
        write_unshared(&text, patch, value);
        patch_replace(patch, URGENCY_PREPARE, value, &text);
    } else if (make_editable(mapping) &&
               (patch->copied_into != mapping->node || patch->copied_key != mapping->keys[word])) {
        patch->copied_into = mapping->node;
        patch->copied_key = mapping->keys[word];
        write_copy(&text, patch, value);
        add_key(mapping, URGENCY_PREPARE, word, &text);
    }
    return false;
}

void mapping_wrap_value(const Mapping *mapping, int word, const char *field)
{
    if (!mapping_own_value(mapping, word))
        return;
    Patch *patch = mapping->patch;
    Text text = {0};
    Emitter emitter = emit_open(&text, layout_inline(patch->habits, field ? NODE_MAP : NODE_LIST));
    if (field)
        emit_field(&emitter, field);
    else
        emit_entry(&emitter);
    write_copy(&text, patch, mapping_value(mapping, word));
    emit_close(&emitter);
    patch_replace(patch, URGENCY_CHANGE, mapping_value(mapping, word), &text);
}
