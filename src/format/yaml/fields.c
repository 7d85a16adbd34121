#include "format/yaml/fields.h"

#include <string.h>
#include <strings.h>

typedef struct {
    const Document *document;
    const Vocabulary *vocabulary;
    NodeId *keys;
    Problem *problem;
    int last_word;
} KeySearch;

bool key_is_merge(const Document *document, NodeId key)
{
    return document->nodes[key].quoting == QUOTE_NONE &&
           strcmp(node_text(document, key), "<<") == 0;
}

bool refuse_duplicate(const Document *document, const char *what, NodeId first, NodeId second,
                      Problem *problem)
{
    problem_set(problem, "duplicate %s \"%.60s\", on line %d and again on line %d", what,
                node_text(document, second), document_line(document, first),
                document_line(document, second));
    problem_advise(problem, key_is_merge(document, second)
                                ? "To merge several mappings, write <<: [*one, *other]."
                                : "Change or remove one of them. Letter case does not count.");
    if (strcmp(what, "stage") == 0)
        problem_advise(problem, "Change or remove one of them; letter case does not count. "
                                "flowgantt does not model routes that go back to a stage.");
    return document_blame(document, second, problem);
}

bool key_looks_users_own(const char *key)
{
    char *trimmed = name_trimmed(key);
    const bool own = strncasecmp(trimmed, "x-", 2) == 0 || strcasecmp(trimmed, "note") == 0;
    free(trimmed);
    return own;
}

/* A slip in the name of a stage such as X-ray must not pass for the user's own key. */
static bool is_users_own(const KeySearch *search, NodeId key)
{
    const Vocabulary *vocabulary = search->vocabulary;
    const char *typed = node_text(search->document, key);
    if (vocabulary == &shop_keys && strcmp(typed, "$schema") == 0)
        return true;
    if (!key_looks_users_own(typed))
        return false;
    for (int w = 0; (*typed == 'x' || *typed == 'X') && w < vocabulary->count; w++) {
        const char *const *word = &vocabulary->words[w];
        if (strncasecmp(*word, "x-", 2) == 0 && name_closest(typed, word, 1) == 0)
            return false;
    }
    return true;
}

static void advise_choices(const Vocabulary *vocabulary, bool key, Problem *problem)
{
    const int most = vocabulary->names ? 8 : MOST_KEYS;
    Text list = {0};
    for (int w = 0; w < MIN(vocabulary->count, most); w++)
        text_printf(&list, "%s%.24s", w ? ", " : "", vocabulary->words[w]);
    problem_advise(problem, "The %ss here are %s%s.%s", vocabulary->noun, text_string(&list),
                   vocabulary->count > most ? " and more" : "",
                   key ? " Keys of your own are note and any x-name." : "");
    text_free(&list);
}

/* What a key is about, if that is something that a shop cannot have; else NULL. */
static const char *unmodelled(const char *key)
{
    static const struct {
        const char *subject, *clues[8];
    } subjects[] = {
        {"limited buffers", {"buffer", "storage", "queue", "wip"}},
        {"blocking", {"block", "no-wait", "nowait", "no_wait", "max-wait"}},
        {"batches", {"batch", "lot-size", "sublot"}},
        {"operators", {"operator", "worker", "crew", "staff", "labour", "labor", "people"}},
        {"routes that go back to a stage",
         {"route", "routing", "reentr", "re-entr", "revisit", "rework", "recircul", "loop"}},
    };
    for (int s = 0; s < COUNT_OF(subjects); s++) {
        for (int c = 0; c < COUNT_OF(subjects[s].clues) && subjects[s].clues[c]; c++) {
            if (name_contains(key, subjects[s].clues[c]))
                return subjects[s].subject;
        }
    }
    return NULL;
}

/* Where a key does belong, or NULL. */
static const char *home_of(const char *key)
{
    static const struct {
        const Vocabulary *keys;
        const char *home;
    } homes[] = {{&shop_keys, "the shop, at the top of the file"},
                 {&stage_keys, "a stage"},
                 {&machine_keys, "a machine, in a stage's list of machines"},
                 {&job_keys, "a job"},
                 {&setups_keys, "setups"}};
    for (int h = 0; h < COUNT_OF(homes); h++) {
        if (vocabulary_find(homes[h].keys, key) != NONE)
            return homes[h].home;
    }
    return NULL;
}

bool refuse_unknown(const Document *document, const Vocabulary *vocabulary, NodeId node,
                    Problem *problem)
{
    char typed[80] = {0};
    strncpy(typed, node_text(document, node), sizeof typed - 1);
    const NodeId next = document->nodes[node].next;
    bool key = false;
    FOR_ENTRIES (entry, document, document->nodes[node].parent)
        key = key || (entry == node && entry_value(document, entry) != entry);
    const bool alone = key && node_is_null(document, next);
    const int meant = name_closest(typed, vocabulary->words, vocabulary->count);
    const char *subject = key && !vocabulary->names ? unmodelled(typed) : NULL;
    const char *home = vocabulary->properties ? home_of(typed) : NULL;
    problem_set(problem, "unknown %s \"%s\"", vocabulary->noun, typed);
    if (strstr(typed, "\xc2\xa0")) {
        problem_advise(problem, "It holds a no-break space: retype that as an ordinary one.");
    } else if (alone && strchr(typed, ':')) {
        problem_advise(problem, "Put a space after the colon.");
    } else if (alone && *typed && typed[strspn(typed, "0123456789")] == '\0') {
        problem_advise(problem, "A comma ends a value: write a decimal with a point, as in 12.5.");
    } else if (subject) {
        problem_set(problem, "flowgantt does not model %s, so it cannot use \"%s\"", subject,
                    typed);
        problem_advise(problem, "Remove the key, or keep it as a remark by calling it x-%s.",
                       typed);
    } else if (meant != NONE) {
        problem_set(problem, "%s; did you mean \"%.60s\"?", problem->cause,
                    vocabulary->words[meant]);
    } else if (home) {
        problem_advise(problem, "That is a key of %s.", home);
    }
    if (!problem->advice[0])
        advise_choices(vocabulary, key, problem);
    return document_blame(document, node, problem);
}

/* Keys mostly come in order and as spelled, which spares a large file the folding of each. */
static int find_word(KeySearch *search, const char *typed)
{
    const Vocabulary *vocabulary = search->vocabulary;
    const int next = search->last_word + 1;
    const bool in_order = next < vocabulary->count && strcmp(vocabulary->words[next], typed) == 0;
    return search->last_word = in_order ? next : vocabulary_find(vocabulary, typed);
}

/* `others` has the keys of this mapping so far that are not in the vocabulary. */
static bool take_key(KeySearch *search, NodeId key, NameIndex *others)
{
    const Document *document = search->document;
    if (!node_is(document, key, NODE_SCALAR) ||
        document->nodes[node_resolve(document, key)].holds_nul) {
        problem_set(search->problem, "a key must be plain text");
        problem_advise(search->problem, "Look for a stray bracket, or a missing comma.");
        return document_blame(document, key, search->problem);
    }
    const bool merge = key_is_merge(document, key);
    const int word = merge ? NONE : find_word(search, node_text(document, key));
    if (word == NONE && !merge && !is_users_own(search, key))
        return refuse_unknown(document, search->vocabulary, key, search->problem);
    const NodeId earlier = word == NONE
                               ? name_index_add_apart(others, node_text(document, key), key)
                               : search->keys[word];
    if (earlier == NONE && word != NONE)
        search->keys[word] = key;
    if (earlier == NONE || earlier == key ||
        document->nodes[earlier].parent != document->nodes[key].parent)
        return true;
    return refuse_duplicate(document, word == NONE ? "key" : search->vocabulary->noun, earlier, key,
                            search->problem);
}

static bool take_map(KeySearch *search, NodeId map)
{
    const Document *document = search->document;
    if (!node_is(document, map, NODE_MAP)) {
        problem_set(search->problem, "<< can merge only mappings");
        problem_advise(search->problem, "Write <<: *name, where &name is on a mapping.");
        return document_blame(document, map, search->problem);
    }
    NameIndex others = {0};
    NodeId merged = NONE;
    bool ok = true;
    FOR_ENTRIES (key, document, map) {
        ok = ok && take_key(search, key, &others);
        if (key_is_merge(document, key))
            merged = entry_value(document, key);
    }
    name_index_free(&others);
    if (!node_is(document, merged, NODE_LIST))
        return ok && (merged == NONE || take_map(search, merged));
    FOR_ENTRIES (item, document, merged)
        ok = ok && take_map(search, item);
    return ok;
}

bool fields_find(const Document *document, NodeId map, const Vocabulary *vocabulary, NodeId *keys,
                 Problem *problem)
{
    for (int w = 0; w < vocabulary->count; w++)
        keys[w] = NONE;
    KeySearch search = {document, vocabulary, keys, problem, NONE};
    return !node_is(document, map, NODE_MAP) || take_map(&search, map);
}

NodeId field_value(const Document *document, NodeId map, const Vocabulary *vocabulary, int word)
{
    NodeId keys[MOST_KEYS] = {0};
    Problem ignored;
    fields_find(document, map, vocabulary, keys, &ignored);
    return entry_value(document, keys[word]);
}
