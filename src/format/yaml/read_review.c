/* What can only be said of a shop once it is all read: the faults between its parts, and notices.
 */
#include "format/yaml/reader.h"

#include "shop/validate.h"
#include "format/shop_file.h"

static NodeId item_at(const Document *document, NodeId list, int index)
{
    NodeId item = entry_first(document, list);
    while (item != NONE && index-- > 0)
        item = entry_next(document, item);
    return item;
}

/* The entry that gives `key` in `map`, or else the mapping itself. */
static NodeId key_place(const Document *document, NodeId map, const Vocabulary *vocabulary,
                        const char *key)
{
    NodeId keys[MOST_KEYS];
    Problem ignored;
    const int word = key ? vocabulary_find(vocabulary, key) : NONE;
    fields_find(document, map, vocabulary, keys, &ignored);
    return word == NONE || keys[word] == NONE ? map : keys[word];
}

static NodeId job_place(const Reader *reader, JobIndex job, StageIndex stage, const char *key)
{
    const Document *document = reader->document;
    const NodeId entry = item_at(document, field_value(document, ROOT, &shop_keys, SHOP_JOBS), job);
    const NodeId place = key_place(document, entry, &job_keys, key);
    if (stage == NONE || place == entry)
        return place;
    ShopNames names = shop_names(reader->shop);
    NodeId cells[MAX_STAGES];
    Problem ignored;
    find_cells(document, entry_value(document, place), &names.stages, cells, &ignored);
    shop_names_free(&names);
    return cells[stage] == NONE ? place : cells[stage];
}

static NodeId place_of(const Reader *reader, const Culprit *culprit)
{
    const Document *document = reader->document;
    if (culprit->job != NONE)
        return job_place(reader, culprit->job, culprit->stage, culprit->key);
    if (culprit->stage == NONE)
        return key_place(document, ROOT, &shop_keys, culprit->key);
    const NodeId stage =
        item_at(document, field_value(document, ROOT, &shop_keys, SHOP_STAGES), culprit->stage);
    const NodeId machines = field_value(document, stage, &stage_keys, STAGE_MACHINES);
    const NodeId machine =
        culprit->machine == NONE ? NONE : item_at(document, machines, culprit->machine);
    return machine == NONE ? key_place(document, stage, &stage_keys, culprit->key)
                           : key_place(document, machine, &machine_keys, culprit->key);
}

static bool refuse_culprit(const Reader *reader, const Culprit *culprit)
{
    const NodeId place = place_of(reader, culprit);
    if (culprit->other_job != NONE) {
        const Problem fault = *reader->problem;
        const NodeId other = job_place(reader, culprit->other_job, culprit->other_stage, "fixed");
        problem_set(reader->problem, "%s (line %d and line %d)", fault.cause,
                    document_line(reader->document, place), document_line(reader->document, other));
        problem_advise(reader->problem, "%s", fault.advice);
    }
    return reader_blame(reader, place);
}

static void notice_spellings(const Reader *reader, Notices *notices)
{
    const Document *document = reader->document;
    const Sightings rounded = reader->rounded;
    const Sightings clocks = reader->bare_clocks;
    const Sightings shifts = reader->split_shifts;
    Time moment = 0;
    Problem ignored;
    if (rounded.count)
        notices_add(notices,
                    "%d time%s rounded to 6 decimal places, starting with %.40s on line %d%s",
                    rounded.count, rounded.count == 1 ? " was" : "s were",
                    node_text(document, rounded.first), document_line(document, rounded.first),
                    shop_has_clock(reader->shop) && unit_seconds(reader->shop->unit) > 60
                        ? "; work may then overrun its shift by a hair, which unit: min avoids"
                        : "");
    if (clocks.count && moment_parse(reader->shop, node_text(document, clocks.first), DAY_BEGINNING,
                                     &moment, &ignored))
        notices_add(notices,
                    "%.40s on line %d is taken as a time since the start, which is %s%s; for a "
                    "time of day, write its date too",
                    node_text(document, clocks.first), document_line(document, clocks.first),
                    moment_text(reader->shop, moment, MOMENT_WRITTEN, DAY_BEGINNING).text,
                    clocks.count > 1 ? ", and so are others like it" : "");
    if (shifts.count)
        notices_add(notices,
                    "the shift \"%.40s\" on line %d has no times, so it lasts all day; days that "
                    "share their times are written Sat/Sun 08:00-12:00",
                    node_text(document, shifts.first), document_line(document, shifts.first));
}

static void notice_look_alikes(const Reader *reader, Notices *notices)
{
    const Document *document = reader->document;
    const NodeId later = reader->look_alikes.first;
    const NodeId earlier = reader->looked_like.first;
    if (reader->look_alikes.count)
        notices_add(notices,
                    "the name \"%.60s\" on line %d looks like the one on line %d%s; they are kept "
                    "apart, but one of them should be renamed",
                    node_text(document, node_is(document, later, NODE_SCALAR) ? later : earlier),
                    document_line(document, later), document_line(document, earlier),
                    reader->look_alikes.count > 1 ? ", and there are more such pairs" : "");
}

static Vocabulary families_of_jobs(const Shop *shop)
{
    Vocabulary families = {.noun = "family"};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const char *last = NULL;
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            const char *family = shop_family(shop, j, k);
            if (family != last)
                vocabulary_add(&families, family);
            last = family;
        }
    }
    return families;
}

static void notice_families(const Reader *reader, Notices *notices)
{
    enum { MOST_NAMED = 5 };
    if (reader->families.count == 0 || reader->shop->job_count == 0)
        return;
    Vocabulary known = families_of_jobs(reader->shop);
    int count = 0;
    for (int f = 0; f < reader->families.count; f++) {
        const char *name = reader->families.words[f];
        if (vocabulary_find(&known, name) != NONE || count++ >= MOST_NAMED)
            continue;
        const int line = document_line(reader->document, reader->family_places[f]);
        const int meant = name_closest(name, known.words, known.count);
        if (meant < 0 || meant >= known.count)
            notices_add(notices, "no job has the family \"%.60s\" of line %d", name, line);
        else
            notices_add(notices,
                        "no job has the family \"%.60s\" of line %d; did you mean \"%.60s\"?", name,
                        line, known.words[meant]);
    }
    if (count > MOST_NAMED)
        notices_add(notices, "setups name %d more that no job has", count - MOST_NAMED);
    vocabulary_free(&known);
}

bool review_shop(const Reader *reader, Notices *notices)
{
    Culprit culprit;
    if (!shop_validate(reader->shop, &culprit, reader->problem))
        return refuse_culprit(reader, &culprit);
    notice_spellings(reader, notices);
    notice_look_alikes(reader, notices);
    notice_idle_jobs(reader->shop, notices);
    notice_families(reader, notices);
    return true;
}
