#include "format/yaml/parsers.h"

#include "format/yaml/source.h"
#include "base/utf8.h"

#include <string.h>
#include <yaml.h>

/* libyaml compares each %TAG directive with all those before it. */
enum { MAX_DIRECTIVES = 100 };

typedef struct {
    Builder *builder;
    yaml_parser_t parser;
    Offset first;     /* where libyaml's input starts */
    size_t character; /* libyaml counts characters: this one is at `offset` */
    Offset offset;
} Events;

static Offset offset_of(Events *events, yaml_mark_t mark)
{
    const Document *document = events->builder->document;
    const char *source = document->source;
    for (; events->character < mark.index && events->offset < document->length;
         events->character++) {
        while (utf8_continues(source[++events->offset]))
            continue;
    }
    for (; events->character > mark.index; events->character--) {
        while (utf8_continues(source[--events->offset]))
            continue;
    }
    return events->offset;
}

static Node node_of(Events *events, const yaml_event_t *event, NodeKind kind,
                    const yaml_char_t *anchor, const yaml_char_t *tag)
{
    const Document *document = events->builder->document;
    Node node = {.kind = kind, .anchored = anchor != NULL, .tagged = tag != NULL};
    node.start = node.body = offset_of(events, event->start_mark);
    node.end = offset_of(events, event->end_mark);
    for (int i = 0; i < node.anchored + node.tagged; i++)
        node.body = skip_filler(document, skip_property(document, node.body));
    node.body = MIN(node.body, node.end);
    return node;
}

static bool add_scalar(Events *events, const yaml_event_t *event)
{
    const yaml_char_t *anchor = event->data.scalar.anchor;
    const yaml_scalar_style_t style = event->data.scalar.style;
    Node node = node_of(events, event, NODE_SCALAR, anchor, event->data.scalar.tag);
    node.quoting = style == YAML_PLAIN_SCALAR_STYLE           ? QUOTE_NONE
                   : style == YAML_SINGLE_QUOTED_SCALAR_STYLE ? QUOTE_SINGLE
                                                              : QUOTE_DOUBLE;
    /* The tag does what quotes would, and a copy without the tag needs them. */
    if (node.quoting == QUOTE_NONE && node.tagged &&
        strcmp((const char *)event->data.scalar.tag, YAML_STR_TAG) == 0 &&
        text_spells_null((const char *)event->data.scalar.value) && event->data.scalar.length > 0)
        node.quoting = QUOTE_DOUBLE;
    node.block = style == YAML_LITERAL_SCALAR_STYLE || style == YAML_FOLDED_SCALAR_STYLE;
    while (node.block && node.end > node.body &&
           strchr(" \t\r\n", events->builder->document->source[node.end - 1]))
        node.end--;
    return builder_scalar(events->builder, node, (const char *)anchor,
                          (const char *)event->data.scalar.value, event->data.scalar.length);
}

static bool open_collection(Events *events, const yaml_event_t *event)
{
    const bool map = event->type == YAML_MAPPING_START_EVENT;
    const yaml_char_t *anchor =
        map ? event->data.mapping_start.anchor : event->data.sequence_start.anchor;
    const yaml_char_t *tag = map ? event->data.mapping_start.tag : event->data.sequence_start.tag;
    Node node = node_of(events, event, map ? NODE_MAP : NODE_LIST, anchor, tag);
    node.block = map ? event->data.mapping_start.style == YAML_BLOCK_MAPPING_STYLE
                     : event->data.sequence_start.style == YAML_BLOCK_SEQUENCE_STYLE;
    return builder_open(events->builder, node, (const char *)anchor);
}

/* A "---" with nothing after it does no harm, so only content counts as a second document. */
static bool add_to_later_document(Events *events, const yaml_event_t *event)
{
    const Offset at = offset_of(events, event->start_mark);
    if (event->type == YAML_SCALAR_EVENT && offset_of(events, event->end_mark) == at)
        return true;
    problem_set(events->builder->problem, "a second YAML document starts here");
    problem_advise(events->builder->problem, "A file holds one shop: remove the --- line above, "
                                             "or move what follows it to a file of its own.");
    return builder_blame(events->builder, at);
}

static bool add_event(Events *events, const yaml_event_t *event)
{
    Builder *builder = events->builder;
    const bool root_done = builder->depth == 0 && builder->document->node_count > 0;
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        return root_done ? add_to_later_document(events, event) : add_scalar(events, event);
    case YAML_SEQUENCE_START_EVENT:
    case YAML_MAPPING_START_EVENT:
        return root_done ? add_to_later_document(events, event) : open_collection(events, event);
    case YAML_ALIAS_EVENT:
        return root_done ? add_to_later_document(events, event)
                         : builder_alias(builder, node_of(events, event, NODE_ALIAS, NULL, NULL),
                                         (const char *)event->data.alias.anchor);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        builder_close(builder, offset_of(events, event->end_mark));
        return true;
    default:
        return true;
    }
}

static Parsed malformed(Events *events)
{
    const yaml_parser_t *parser = &events->parser;
    const Offset at = parser->error == YAML_READER_ERROR
                          ? events->first + (Offset)parser->problem_offset
                          : offset_of(events, parser->problem_mark);
    explain_syntax(events->builder, parser->problem ? parser->problem : "out of memory",
                   MIN(at, events->builder->document->length),
                   parser->context ? offset_of(events, parser->context_mark) : at);
    return MALFORMED;
}

static Parsed read_events(Events *events)
{
    for (int documents = 0;;) {
        yaml_event_t event;
        if (!yaml_parser_parse(&events->parser, &event))
            return malformed(events);
        const yaml_event_type_t type = event.type;
        documents += type == YAML_DOCUMENT_START_EVENT;
        const bool added =
            documents > 2 ? add_to_later_document(events, &event) : add_event(events, &event);
        yaml_event_delete(&event);
        if (!added || type == YAML_STREAM_END_EVENT)
            return added ? PARSED : REFUSED;
    }
}

static bool check_directives(const Builder *builder)
{
    const Document *document = builder->document;
    const char *end = document->source + document->length;
    const char *at = document->source;
    for (int count = 0; (at = memmem(at, (size_t)(end - at), "%TAG", 4)); at++) {
        if (++count > MAX_DIRECTIVES) {
            limit_refuse((Quota){MAX_DIRECTIVES, "%TAG directives"}, builder->problem);
            return builder_blame(builder, (Offset)(at - document->source));
        }
    }
    return true;
}

Parsed parse_yaml(Builder *builder)
{
    const Document *document = builder->document;
    if (!check_directives(builder))
        return REFUSED;
    Events events = {.builder = builder};
    events.first = events.offset = strncmp(document->source, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    if (!yaml_parser_initialize(&events.parser))
        abort();
    yaml_parser_set_encoding(&events.parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&events.parser,
                                 (const unsigned char *)document->source + events.first,
                                 (size_t)(document->length - events.first));
    const Parsed parsed = read_events(&events);
    yaml_parser_delete(&events.parser);
    return parsed;
}
