/* A stage's or a machine's setups, whose tables have families as keys. */
#include "format/yaml/reader.h"

/* A family may be called note or x-ray, so such a key is the user's own only if its value is
 * nothing like a family's. */
static bool is_remark(const Reader *reader, NodeId key, bool rows)
{
    const Document *document = reader->document;
    const NodeId value = entry_value(document, key);
    Time time = 0;
    Problem ignored;
    if (!key_looks_users_own(node_text(document, key)))
        return false;
    if (rows)
        return !node_is(document, value, NODE_MAP);
    return !is_digit(*node_text(document, value)) &&
           !read_time(document, value, reader->shop->unit, &time, NULL, &ignored);
}

bool find_families(const Reader *reader, NodeId table, bool rows, Vocabulary *families)
{
    const Document *document = reader->document;
    FOR_ENTRIES (entry, document, table) {
        const char *name = node_text(document, entry);
        if (node_is(document, table, NODE_LIST) || key_is_merge(document, entry)) {
            if (!find_families(reader, entry_value(document, entry), rows, families))
                return false;
        } else if (!is_remark(reader, entry, rows) && vocabulary_find(families, name) == NONE) {
            if (families->count == MAX_FAMILIES)
                return false;
            vocabulary_add(families, name);
        }
    }
    return true;
}

static bool refuse_families(const Reader *reader, NodeId node)
{
    return check_quota(reader, node, MAX_FAMILIES + 1, FAMILY_LIMIT);
}

/* With `rows`, the whole of `from`; else the times after family `from`, or with NULL the first. */
static bool read_table(Reader *reader, NodeId table, bool rows, const char *from, Setups *setups)
{
    const Document *document = reader->document;
    if (!node_is(document, table, NODE_MAP) && !node_is_null(document, table))
        return reader_refuse(reader, table, "expected a mapping by family here",
                             "Write from: {Black: {Clear: 45}} for 45 from Black to Clear.");
    Vocabulary families = {.noun = "family"};
    NodeId keys[MAX_FAMILIES];
    bool ok = (find_families(reader, table, rows, &families) || refuse_families(reader, table)) &&
              fields_find(document, table, &families, keys, reader->problem);
    for (int f = 0; ok && f < families.count; f++) {
        const NodeId value = entry_value(document, keys[f]);
        Time time = 0;
        if (node_is_null(document, value))
            continue;
        mention_family(reader, keys[f]);
        ok = rows ? read_table(reader, value, false, families.words[f], setups)
                  : read_duration(reader, value, &time) &&
                        (setups_set(setups, from, families.words[f], time) ||
                         refuse_families(reader, keys[f]));
    }
    vocabulary_free(&families);
    return ok;
}

bool read_setups(Reader *reader, NodeId node, Setups *setups)
{
    const Document *document = reader->document;
    if (node_is(document, node, NODE_SCALAR))
        return read_duration(reader, node, &setups->change);
    if (node_is(document, node, NODE_LIST))
        return reader_refuse(reader, node, "setups must be a time or a mapping",
                             "Write setups: 15, or {change: 20, from: {Black: {Clear: 45}}}.");
    NodeId keys[SETUPS_KEYS];
    if (!fields_find(document, node, &setups_keys, keys, reader->problem))
        return false;
    const NodeId first = entry_value(document, keys[SETUPS_FIRST]);
    const NodeId needs_job = entry_value(document, keys[SETUPS_NEEDS_JOB]);
    return read_duration(reader, entry_value(document, keys[SETUPS_CHANGE]), &setups->change) &&
           read_duration(reader, entry_value(document, keys[SETUPS_SAME]), &setups->same) &&
           (node_is_null(document, needs_job) ||
            read_flag(reader, needs_job, "needs-job", &setups->needs_job)) &&
           read_table(reader, entry_value(document, keys[SETUPS_FROM]), true, NULL, setups) &&
           (node_is(document, first, NODE_MAP) ? read_table(reader, first, false, NULL, setups)
                                               : read_duration(reader, first, &setups->first));
}
