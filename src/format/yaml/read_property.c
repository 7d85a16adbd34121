/* One reader for each type of property. */
#include "format/yaml/reader.h"

#include <string.h>

static bool read_label(const Reader *reader, NodeId node, char **label)
{
    string_replace(label, node_text(reader->document, node));
    return check_scalar(reader, node);
}

static bool read_weight(const Reader *reader, NodeId node, int *weight)
{
    *weight = read_count(reader->document, node);
    if (*weight >= 1 && *weight <= MAX_WEIGHT)
        return true;
    problem_set(reader->problem, "a weight must be a whole number from 1 to %d", MAX_WEIGHT);
    problem_advise(reader->problem, "With weight: 3, being late costs three times as much.");
    return reader_blame(reader, node);
}

static bool read_objective(const Reader *reader, NodeId node, Objective *objective)
{
    const char *const words[] = {objective_name(OBJECTIVE_MAKESPAN),
                                 objective_name(OBJECTIVE_TARDINESS)};
    const Vocabulary objectives = {.noun = "objective", .words = words, .count = COUNT_OF(words)};
    int word = 0;
    if (!read_word(reader, node, &objectives, &word))
        return false;
    *objective = (Objective)word;
    return true;
}

static bool read_speed(const Reader *reader, NodeId node, Speed *speed)
{
    if (read_time(reader->document, node, NULL, speed, NULL, reader->problem) &&
        *speed >= MIN_SPEED && *speed <= MAX_SPEED)
        return true;
    problem_set(reader->problem, "a speed must be a number from %s to %s",
                time_text(MIN_SPEED).text, time_text(MAX_SPEED).text);
    problem_advise(reader->problem, "Times are divided by it: speed: 2 takes half as long.");
    return reader_blame(reader, node);
}

static bool read_start(const Reader *reader, NodeId node, WallTime *start)
{
    if (!check_scalar(reader, node))
        return false;
    if (!wall_time_parse(node_text(reader->document, node), DAY_BEGINNING, start, reader->problem))
        return reader_blame(reader, node);
    /* No date after this could be read without one. */
    return unit_seconds(reader->shop->unit) ||
           reader_refuse(reader, node, "a shop with a start needs a unit of time",
                         "Say what the times are in: unit: min (or s, h, d).");
}

bool read_shift(Reader *reader, NodeId node, Shift *shift)
{
    if (!node_is(reader->document, node, NODE_SCALAR))
        return reader_refuse(reader, node, "hours must be always, or a list of shifts",
                             "Write hours: [Mon-Fri 06:00-14:00, Sat 08:00-12:00].");
    return check_scalar(reader, node) &&
           (shift_parse(node_text(reader->document, node), shift, reader->problem) ||
            reader_blame(reader, node));
}

static bool add_shift(Reader *reader, NodeId node, Hours *hours)
{
    Shift shift = {0};
    if (!read_shift(reader, node, &shift))
        return false;
    hours_add_shift(hours, shift);
    return true;
}

static bool has_digit(const Document *document, NodeId node)
{
    return strpbrk(node_text(document, node), "0123456789") != NULL;
}

static bool read_hours(Reader *reader, NodeId node, Hours *hours)
{
    const Document *document = reader->document;
    const bool list = node_is(document, node, NODE_LIST);
    const NodeId only =
        list && entry_count(document, node) == 1 ? entry_first(document, node) : node;
    hours->kind = names_equal(node_text(document, only), "always") ? HOURS_ALWAYS : HOURS_SHIFTS;
    if (hours->kind == HOURS_ALWAYS || names_equal(node_text(document, only), "never"))
        return true;
    if (!list)
        return add_shift(reader, node, hours);
    bool ok = check_quota(reader, node, entry_count(document, node), SHIFT_LIMIT);
    FOR_ENTRIES (item, document, node) {
        ok = ok && add_shift(reader, item, hours);
        if (!document->nodes[node_resolve(document, node)].block && !has_digit(document, item) &&
            has_digit(document, entry_next(document, item)))
            sightings_add(&reader->split_shifts, item);
    }
    return ok;
}

bool read_downtime(Reader *reader, NodeId node, Downtimes *down)
{
    const Document *document = reader->document;
    NodeId keys[DOWN_KEYS];
    if (!fields_find(document, node, &down_keys, keys, reader->problem))
        return false;
    const NodeId from = entry_value(document, keys[DOWN_FROM]);
    const NodeId to = entry_value(document, keys[DOWN_TO]);
    const NodeId note = entry_value(document, keys[DOWN_NOTE]);
    if (node_is_null(document, from) || node_is_null(document, to))
        return reader_refuse(reader, node, "downtime needs a from and a to",
                             shop_has_clock(reader->shop)
                                 ? "Write down: [{from: 2027-01-05 08:00, to: 2027-01-05 12:00}]."
                                 : "Write down: [{from: 120, to: 180}].");
    Period period = {0};
    if (!read_moment(reader, from, DAY_BEGINNING, &period.from) ||
        !read_moment(reader, to, DAY_END, &period.to))
        return false;
    if (period.to <= period.from)
        return reader_refuse(reader, to, "this downtime does not end after it begins",
                             "Make its to later than its from.");
    const bool noted = node_is(document, note, NODE_SCALAR) && !node_is_null(document, note);
    downtimes_add(down, period.from, period.to, noted ? node_text(document, note) : NULL);
    return true;
}

static bool read_downtimes(Reader *reader, NodeId node, Downtimes *down)
{
    const Document *document = reader->document;
    if (!node_is(document, node, NODE_LIST))
        return read_downtime(reader, node, down);
    bool ok = check_quota(reader, node, entry_count(document, node), DOWNTIME_LIMIT);
    FOR_ENTRIES (item, document, node)
        ok = ok && read_downtime(reader, item, down);
    return ok;
}

static bool read_machine_times(Reader *reader, NodeId node, MachineTimes *times)
{
    const Document *document = reader->document;
    NodeId keys[MAX_MACHINES];
    if (!fields_find(document, node, reader->machines, keys, reader->problem))
        return false;
    int room = 0;
    for (MachineIndex m = 0; m < reader->machines->count; m++) {
        Time time = 0;
        if (keys[m] != NONE && !read_duration(reader, entry_value(document, keys[m]), &time))
            return false;
        if (time > 0) {
            RESERVE(times->list, room, times->count + 1);
            times->list[times->count++] = (MachineTime){m, time};
        }
    }
    return true;
}

static bool read_fixed(Reader *reader, NodeId node, Fixed *fixed)
{
    const Document *document = reader->document;
    NodeId keys[FIXED_KEYS];
    if (!fields_find(document, node, &fixed_keys, keys, reader->problem))
        return false;
    const NodeId machine = entry_value(document, keys[FIXED_MACHINE]);
    const NodeId start = entry_value(document, keys[FIXED_START]);
    const NodeId end = entry_value(document, keys[FIXED_END]);
    const bool named = !node_is_null(document, machine);
    if (node_is_null(document, start) || (!named && reader->machines->count > 1))
        return reader_refuse(reader, node, "a fixed operation needs a machine and a start",
                             "Write fixed: {Cut: {machine: 1, start: 30}}, with an end once it is "
                             "done.");
    fixed->machine = 0;
    return (!named || read_word(reader, machine, reader->machines, &fixed->machine)) &&
           read_moment(reader, start, DAY_BEGINNING, &fixed->start) &&
           (node_is_null(document, end) || read_moment(reader, end, DAY_BEGINNING, &fixed->end));
}

bool read_property(Reader *reader, const Property *property, NodeId node, void *record)
{
    void *place = property_place(property, record);
    if (node_is_null(reader->document, node))
        return true;
    switch (property->type) {
    case PROPERTY_TEXT:
        return read_label(reader, node, place);
    case PROPERTY_FLAG:
        return read_flag(reader, node, property->key, place);
    case PROPERTY_WEIGHT:
        return read_weight(reader, node, place);
    case PROPERTY_OBJECTIVE:
        return read_objective(reader, node, place);
    case PROPERTY_SPEED:
        return read_speed(reader, node, place);
    case PROPERTY_DURATION:
        return read_duration(reader, node, place);
    case PROPERTY_MOMENT:
        return read_moment(reader, node, DAY_BEGINNING, place);
    case PROPERTY_DEADLINE:
        return read_moment(reader, node, DAY_END, place);
    case PROPERTY_WALL_TIME:
        return read_start(reader, node, place);
    case PROPERTY_HOURS:
        return read_hours(reader, node, place);
    case PROPERTY_DOWNTIMES:
        return read_downtimes(reader, node, place);
    case PROPERTY_SETUPS:
        *(Setups **)place = setups_new();
        return read_setups(reader, node, *(Setups **)place);
    case PROPERTY_MACHINE_TIMES:
        return read_machine_times(reader, node, place);
    case PROPERTY_FIXED:
        return read_fixed(reader, node, place);
    }
    abort();
}

bool read_properties(Reader *reader, const Vocabulary *vocabulary, const NodeId *keys, void *record)
{
    for (int w = 0; w < vocabulary->count; w++) {
        const Property *property = keys[w] == NONE ? NULL : vocabulary_property(vocabulary, w);
        if (property &&
            !read_property(reader, property, entry_value(reader->document, keys[w]), record))
            return false;
    }
    return true;
}
