/* One way to save each type of property: a value that differs is changed from within if it has
 * parts, and otherwise written anew. */
#include "format/yaml/splice.h"

#include "format/yaml/reader.h"
#include "format/yaml/scalar.h"

#include <string.h>

static Reader reader_for(const Patch *patch, const ShopRecord *record, Problem *ignored)
{
    return (Reader){.document = patch->document,
                    .shop = record->shop,
                    .problem = ignored,
                    .machines = record->machines};
}

bool property_is_written(const Patch *patch, NodeId node, const ShopRecord *record,
                         const Property *property)
{
    if (node_is_null(patch->document, node))
        return !record_has(record, property);
    union {
        Shop shop;
        Stage stage;
        Machine machine;
        Job job;
        Visit visit;
    } written;
    memset(&written, 0, sizeof written);
    Problem ignored;
    Reader reader = reader_for(patch, record, &ignored);
    property_assign(property, &written, record->properties->blank);
    const bool same = read_property(&reader, property, node, &written) &&
                      property_equal(property, &written, record->fields);
    property_assign(property, &written, record->properties->blank);
    reader_free(&reader);
    return same;
}

/* NO_TIME takes the key away. */
static void sync_moment(const Mapping *mapping, int word, const ShopRecord *record, Time moment,
                        DaySide side)
{
    const NodeId node = mapping_value(mapping, word);
    Problem ignored;
    Reader reader = reader_for(mapping->patch, record, &ignored);
    Time written = NO_TIME;
    if ((node_is_null(reader.document, node) || read_moment(&reader, node, side, &written)) &&
        written == moment)
        return;
    Text text = {0};
    if (moment == NO_TIME) {
        mapping_unset(mapping, word, "null");
    } else {
        write_moment(&text, record->shop, moment, side, &mapping->patch->habits);
        mapping_set(mapping, word, &text);
    }
}

/* A list of shifts or of downtimes that is being saved. */
typedef struct {
    const Patch *patch;
    const ShopRecord *record;
    const void *value;
} ListValue;

static int place_of_shift(const void *context, NodeId item, int position)
{
    const ListValue *list = context;
    const Hours *hours = list->value;
    Problem ignored;
    Reader reader = reader_for(list->patch, list->record, &ignored);
    Shift shift = {0};
    const bool read = read_shift(&reader, item, &shift);
    for (int i = 0; read && i < hours->count; i++) {
        const int place = (position + i) % hours->count;
        if (memcmp(&hours->shifts[place], &shift, sizeof shift) == 0)
            return place;
    }
    return NONE;
}

static void write_shift(Text *out, const void *context, int index, const YamlLayout *parent,
                        NodeId neighbour)
{
    const ListValue *list = context;
    (void)parent;
    scalar_write(out, shift_text(((const Hours *)list->value)->shifts[index]).text,
                 quoting_like(list->patch, neighbour));
}

static bool sync_hours(const Mapping *holder, int word, const ShopRecord *record,
                       const Hours *hours)
{
    const Document *document = holder->patch->document;
    const NodeId node = mapping_value(holder, word);
    const ListValue list = {holder->patch, record, hours};
    if (hours->count == 0 || !node_is(document, node, NODE_LIST))
        return false;
    if (!align_list(holder, word,
                    &(ListGoal){hours->count, false, place_of_shift, write_shift, &list}) ||
        !mapping_own_value(holder, word))
        return true;
    int s = 0;
    FOR_ENTRIES (item, document, node) {
        if (place_of_shift(&list, item, s) != s)
            replace_text(holder->patch, item, shift_text(hours->shifts[s]).text);
        s++;
    }
    return true;
}

static int place_of_downtime(const void *context, NodeId item, int position)
{
    const ListValue *list = context;
    const Downtimes *down = list->value;
    Problem ignored;
    Reader reader = reader_for(list->patch, list->record, &ignored);
    Downtimes written = {0};
    if (!read_downtime(&reader, item, &written))
        return NONE;
    const Period period = {written.list[0].from, written.list[0].to};
    downtimes_remove(&written, 0);
    free(written.list);
    for (int i = 0; i < down->count; i++) {
        const int place = (position + i) % down->count;
        if (down->list[place].from == period.from && down->list[place].to == period.to)
            return place;
    }
    return NONE;
}

static void write_new_downtime(Text *out, const void *context, int index, const YamlLayout *parent,
                               NodeId neighbour)
{
    const ListValue *list = context;
    (void)neighbour;
    write_downtime(out, list->record->shop, &((const Downtimes *)list->value)->list[index], parent);
}

static void sync_downtime(const Mapping *holder, int word, const ShopRecord *record,
                          const Downtime *downtime)
{
    Mapping entry;
    mapping_enter(&entry, holder, word, &down_keys);
    sync_moment(&entry, DOWN_FROM, record, downtime->from, DAY_BEGINNING);
    sync_moment(&entry, DOWN_TO, record, downtime->to, DAY_END);
    if (downtime->note ||
        node_is(holder->patch->document, mapping_value(&entry, DOWN_NOTE), NODE_SCALAR))
        mapping_set_text(&entry, DOWN_NOTE, downtime->note);
}

static bool sync_downtimes(const Mapping *holder, int word, const ShopRecord *record,
                           const Downtimes *down)
{
    const NodeId node = mapping_value(holder, word);
    const Document *document = holder->patch->document;
    const ListValue list = {holder->patch, record, down};
    if (node_is(document, node, NODE_MAP) && down->count == 1) {
        sync_downtime(holder, word, record, &down->list[0]);
    } else if (node_is(document, node, NODE_MAP) && !document->nodes[node].block) {
        mapping_wrap_value(holder, word, NULL);
    } else if (!node_is(document, node, NODE_LIST) || entry_count(document, node) == 0) {
        return false;
    } else if (align_list(
                   holder, word,
                   &(ListGoal){down->count, false, place_of_downtime, write_new_downtime, &list})) {
        Mapping items;
        mapping_enter_list(&items, holder, word);
        for (int i = 0; i < down->count; i++)
            sync_downtime(&items, i, record, &down->list[i]);
    }
    return true;
}

static bool sync_machine_times(const Mapping *holder, int word, const ShopRecord *record,
                               const MachineTimes *times)
{
    Mapping table;
    if (!mapping_enter(&table, holder, word, record->machines))
        return false;
    for (MachineIndex m = 0, i = 0; m < record->machines->count; m++) {
        const bool listed = i < times->count && times->list[i].machine == m;
        mapping_set_time(&table, m, record->shop->unit, listed ? times->list[i++].time : NO_TIME,
                         false);
    }
    return true;
}

static bool sync_fixed(const Mapping *holder, int word, const ShopRecord *record,
                       const Fixed *fixed)
{
    const Document *document = holder->patch->document;
    Mapping entry;
    if (!mapping_enter(&entry, holder, word, &fixed_keys))
        return false;
    const NodeId machine = mapping_value(&entry, FIXED_MACHINE);
    if (node_is_null(document, machine)
            ? record->machines->count > 1
            : vocabulary_find(record->machines, node_text(document, machine)) != fixed->machine) {
        Text text = {0};
        scalar_write_machine(&text, record->machines->words[fixed->machine],
                             quoting_like(holder->patch, machine));
        mapping_set(&entry, FIXED_MACHINE, &text);
    }
    sync_moment(&entry, FIXED_START, record, fixed->start, DAY_BEGINNING);
    sync_moment(&entry, FIXED_END, record, fixed->end, DAY_BEGINNING);
    return true;
}

/* False if the text has no such shape that it could be changed from within. */
static bool sync_parts(const Mapping *holder, int word, const ShopRecord *record,
                       const Property *property)
{
    const void *value = property_value(property, record->fields);
    switch (property->type) {
    case PROPERTY_TEXT:
        mapping_set_text(holder, word, *(char *const *)value);
        return true;
    case PROPERTY_HOURS:
        return sync_hours(holder, word, record, value);
    case PROPERTY_DOWNTIMES:
        return sync_downtimes(holder, word, record, value);
    case PROPERTY_SETUPS:
        return sync_setups(holder, word, record->shop, *(Setups *const *)value);
    case PROPERTY_MACHINE_TIMES:
        return sync_machine_times(holder, word, record, value);
    case PROPERTY_FIXED:
        return sync_fixed(holder, word, record, value);
    default:
        return false;
    }
}

void sync_property(const Mapping *holder, int word, const ShopRecord *record,
                   const Property *property)
{
    if (property_is_written(holder->patch, mapping_value(holder, word), record, property))
        return;
    const bool given = record_has(record, property);
    if (given && sync_parts(holder, word, record, property))
        return;
    const YamlLayout layout = mapping_layout(holder);
    Text text = {0};
    if (given || property->type == PROPERTY_FLAG)
        write_property(&text, record, property, &layout);
    if (given)
        mapping_set(holder, word, &text);
    else
        mapping_unset(holder, word, text.length ? text.bytes : "null");
    text_free(&text);
}
