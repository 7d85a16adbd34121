#include "format/yaml/source.h"

#include <string.h>

Offset line_start(const Document *document, Offset at)
{
    while (at > 0 && !is_line_end(document->source[at - 1]))
        at--;
    return at;
}

Offset line_end(const Document *document, Offset at)
{
    while (at < document->length && !is_line_end(document->source[at]))
        at++;
    return at;
}

Offset line_after(const Document *document, Offset at)
{
    const Offset end = line_end(document, at);
    const bool pair = document->source[end] == '\r' && document->source[end + 1] == '\n';
    return MIN(end + 1 + pair, document->length);
}

bool begins_line(const Document *document, Offset at)
{
    at = skip_spaces_back(document, at);
    return at == 0 || is_line_end(document->source[at - 1]);
}

bool ends_line(const Document *document, Offset at)
{
    return strchr("#\r\n", document->source[skip_spaces(document, at)]) != NULL;
}

bool is_blank_line(const Document *document, Offset start)
{
    return start < document->length && is_line_end(document->source[skip_spaces(document, start)]);
}

Offset skip_spaces(const Document *document, Offset at)
{
    while (document->source[at] == ' ' || document->source[at] == '\t')
        at++;
    return at;
}

Offset skip_spaces_back(const Document *document, Offset at)
{
    while (at > 0 && (document->source[at - 1] == ' ' || document->source[at - 1] == '\t'))
        at--;
    return at;
}

Offset skip_filler(const Document *document, Offset at)
{
    while (at < document->length && ends_line(document, at))
        at = line_after(document, at);
    return skip_spaces(document, at);
}

Offset skip_property(const Document *document, Offset at)
{
    while (!strchr(" \t\r\n,]}", document->source[at]))
        at++;
    return at;
}

Extent node_property(const Document *document, NodeId node, char sign)
{
    Offset start = document->nodes[node].start;
    if (document->source[start] != sign)
        start = skip_filler(document, skip_property(document, start));
    return (Extent){start, skip_property(document, start)};
}

bool node_has_brackets(const Document *document, NodeId node)
{
    const Node *collection = &document->nodes[node];
    if (collection->block || (collection->kind != NODE_LIST && collection->kind != NODE_MAP))
        return false;
    return document->source[collection->body] == (collection->kind == NODE_MAP ? '{' : '[');
}

bool node_may_hold_comment(const Document *document, NodeId node)
{
    const Node *whole = &document->nodes[node];
    return memchr(document->source + whole->body, '#', (size_t)(whole->end - whole->body)) != NULL;
}

Offset entry_end(const Document *document, NodeId entry)
{
    return document->nodes[entry_value(document, entry)].end;
}

Offset entry_start_after(const Document *document, NodeId collection, NodeId previous)
{
    const Node *node = &document->nodes[collection];
    if (previous == NONE)
        return skip_filler(document, node->body + node_has_brackets(document, collection));
    const Offset at = skip_filler(document, entry_end(document, previous));
    return document->source[at] == ',' ? skip_filler(document, at + 1) : at;
}
