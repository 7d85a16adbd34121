/* Saves setups entry by entry. */
#include "format/yaml/splice.h"

#include "format/yaml/reader.h"

static void sync_table(const Mapping *holder, int word, const Shop *shop, const Setups *setups,
                       int from);

/* The families that the text has, and then those that it lacks. */
static Vocabulary table_families(const Reader *reader, NodeId node, const Setups *setups, int from)
{
    Vocabulary families = {.noun = "family"};
    find_families(reader, node, from == TABLE_OF_ROWS, &families);
    for (int c = 0; from >= 0 && c < setups->families[from].count; c++)
        vocabulary_add(&families, setups->families[setups->families[from].changeovers[c].to].name);
    for (int f = 0; from < 0 && f < setups->family_count; f++) {
        const SetupFamily *family = &setups->families[f];
        if (from == TABLE_OF_ROWS ? family->count > 0 : family->first != NO_TIME)
            vocabulary_add(&families, family->name);
    }
    return families;
}

static void sync_row(const Mapping *table, int word, const Shop *shop, const Setups *setups)
{
    const int from = name_index_find(&setups->index, table->vocabulary->words[word]);
    if (from != NONE && !setup_table_is_empty(setups, from))
        sync_table(table, word, shop, setups, from);
    else if (entry_count(table->patch->document, mapping_value(table, word)) > 0)
        mapping_unset(table, word, "null");
}

static void sync_table(const Mapping *holder, int word, const Shop *shop, const Setups *setups,
                       int from)
{
    const Reader reader = {.document = holder->patch->document, .shop = shop};
    Vocabulary families = table_families(&reader, mapping_value(holder, word), setups, from);
    Mapping table;
    if (mapping_enter(&table, holder, word, &families)) {
        const char *before = from >= 0 ? setups->families[from].name : NULL;
        for (int f = 0; f < families.count; f++) {
            if (from == TABLE_OF_ROWS)
                sync_row(&table, f, shop, setups);
            else
                mapping_set_time(&table, f, shop->unit,
                                 setups_entry(setups, before, families.words[f]), true);
        }
    } else {
        const YamlLayout layout = mapping_layout(holder);
        Text text = {0};
        write_setup_table(&text, setups, from, &layout);
        mapping_set(holder, word, &text);
    }
    vocabulary_free(&families);
}

static void sync_needs_job(const Mapping *entry, bool needs_job)
{
    const NodeId node = mapping_value(entry, SETUPS_NEEDS_JOB);
    Problem ignored;
    const Reader reader = {.document = entry->patch->document, .problem = &ignored};
    bool written = false;
    if (!node_is_null(reader.document, node))
        read_flag(&reader, node, "", &written);
    if (needs_job && !written)
        mapping_set_plain(entry, SETUPS_NEEDS_JOB, "true");
    else if (written && !needs_job)
        mapping_unset(entry, SETUPS_NEEDS_JOB, "false");
}

bool sync_setups(const Mapping *holder, int word, const Shop *shop, const Setups *setups)
{
    const Document *document = holder->patch->document;
    const NodeId node = mapping_value(holder, word);
    Mapping entry;
    if (!mapping_enter(&entry, holder, word, &setups_keys)) {
        const bool grows = node_is(document, node, NODE_SCALAR) && !node_is_null(document, node) &&
                           !setups_are_one_time(setups);
        if (grows)
            mapping_wrap_value(holder, word, setups_keys.words[SETUPS_CHANGE]);
        return grows;
    }
    mapping_set_time(&entry, SETUPS_CHANGE, shop->unit, setups->change, false);
    mapping_set_time(&entry, SETUPS_SAME, shop->unit, setups->same, false);
    if (!setup_table_is_empty(setups, TABLE_OF_FIRSTS))
        sync_table(&entry, SETUPS_FIRST, shop, setups, TABLE_OF_FIRSTS);
    else
        mapping_set_time(&entry, SETUPS_FIRST, shop->unit, setups->first ? setups->first : NO_TIME,
                         false);
    sync_needs_job(&entry, setups->needs_job);
    if (!setup_table_is_empty(setups, TABLE_OF_ROWS))
        sync_table(&entry, SETUPS_FROM, shop, setups, TABLE_OF_ROWS);
    else if (entry_count(document, mapping_value(&entry, SETUPS_FROM)) > 0)
        mapping_unset(&entry, SETUPS_FROM, "null");
    return true;
}
