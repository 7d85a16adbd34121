#include "format/yaml/reader.h"

#include <stdio.h>
#include <string.h>

void reader_free(Reader *reader)
{
    vocabulary_free(&reader->families);
    free(reader->family_places);
}

bool reader_blame(const Reader *reader, NodeId node)
{
    return document_blame(reader->document, node, reader->problem);
}

bool reader_refuse(const Reader *reader, NodeId node, const char *cause, const char *advice)
{
    problem_set(reader->problem, "%s", cause);
    problem_advise(reader->problem, "%s", advice);
    return reader_blame(reader, node);
}

void sightings_add(Sightings *sightings, NodeId node)
{
    if (sightings->count++ == 0)
        sightings->first = node;
}

void mention_family(Reader *reader, NodeId node)
{
    if (vocabulary_add(&reader->families, node_text(reader->document, node)) != NONE)
        return;
    RESERVE(reader->family_places, reader->family_room, reader->families.count);
    reader->family_places[reader->families.count - 1] = node;
}

bool check_quota(const Reader *reader, NodeId node, int count, Quota limit)
{
    return count <= limit.most || limit_refuse(limit, reader->problem) ||
           reader_blame(reader, node);
}

bool check_scalar(const Reader *reader, NodeId node)
{
    const Document *document = reader->document;
    if (!node_is(document, node, NODE_SCALAR))
        return reader_refuse(reader, node, "expected text here, not a list or a mapping",
                             "Text that holds brackets or a colon needs quotes.");
    if (document->nodes[node_resolve(document, node)].holds_nul)
        return reader_refuse(reader, node, "text cannot hold a NUL character", "Remove it.");
    return true;
}

bool find_cells(const Document *document, NodeId times, const Vocabulary *stages, NodeId *cells,
                Problem *problem)
{
    if (!node_is(document, times, NODE_LIST))
        return fields_find(document, times, stages, cells, problem);
    NodeId item = entry_first(document, times);
    for (StageIndex k = 0; k < stages->count; k++) {
        cells[k] = item;
        item = item == NONE ? NONE : entry_next(document, item);
    }
    return true;
}

bool read_time(const Document *document, NodeId node, const char *unit, Time *time, bool *rounded,
               Problem *problem)
{
    if (node != NONE && (!node_is(document, node, NODE_SCALAR) ||
                         document->nodes[node_resolve(document, node)].holds_nul)) {
        problem_set(problem, "this is not a time");
        return problem_advise(problem,
                              "Write a number such as 12.5, or skip. A dash needs quotes.");
    }
    return time_parse(node_text(document, node), unit, time, rounded, problem);
}

bool read_duration(Reader *reader, NodeId node, Time *time)
{
    bool rounded = false;
    if (!read_time(reader->document, node, reader->shop->unit, time, &rounded, reader->problem))
        return reader_blame(reader, node);
    if (rounded)
        sightings_add(&reader->rounded, node);
    return true;
}

bool read_moment(Reader *reader, NodeId node, DaySide side, Time *moment)
{
    const char *typed = node_text(reader->document, node);
    if (!check_scalar(reader, node))
        return false;
    if (!moment_parse(reader->shop, typed, side, moment, reader->problem))
        return reader_blame(reader, node);
    if (shop_has_clock(reader->shop) && strchr(typed, ':') && !strchr(typed, '-'))
        sightings_add(&reader->bare_clocks, node);
    return true;
}

bool read_flag(const Reader *reader, NodeId node, const char *key, bool *flag)
{
    const char *word = node_text(reader->document, node);
    *flag = names_equal(word, "true") || names_equal(word, "yes");
    if (*flag || names_equal(word, "false") || names_equal(word, "no"))
        return true;
    problem_set(reader->problem, "%s must be true or false", key);
    problem_advise(reader->problem, "Write %s: true, or %s: false.", key, key);
    return reader_blame(reader, node);
}

bool read_word(const Reader *reader, NodeId node, const Vocabulary *vocabulary, int *word)
{
    *word = vocabulary_find(vocabulary, node_text(reader->document, node));
    return check_scalar(reader, node) &&
           (*word != NONE || refuse_unknown(reader->document, vocabulary, node, reader->problem));
}

int read_count(const Document *document, NodeId node)
{
    enum { HUGE_COUNT = 1000000 };
    char *word = name_trimmed(node_text(document, node));
    const char *at = word;
    int count = 0;
    for (; is_digit(*at); at++)
        count = MIN(count * 10 + (*at - '0'), HUGE_COUNT);
    const bool has_digits = at > word;
    if (*at == '.') {
        while (*++at == '0')
            continue;
    }
    const bool whole = has_digits && *at == '\0';
    free(word);
    return whole ? count : NONE;
}

DefaultName default_name(char letter, int index)
{
    DefaultName name;
    snprintf(name.text, sizeof name.text, "%c%d", letter, index + 1);
    return name;
}
