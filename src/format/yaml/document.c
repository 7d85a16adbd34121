#include "format/yaml/document.h"

Document document_clone(const Document *document)
{
    Document copy = *document;
    copy.nodes = CLONE(document->nodes, document->node_count);
    copy.node_capacity = document->node_count;
    copy.strings = (Text){0};
    text_append_bytes(&copy.strings, text_string(&document->strings), document->strings.length);
    return copy;
}

void document_free(Document *document)
{
    free(document->nodes);
    text_free(&document->strings);
    *document = (Document){0};
}

bool document_blame(const Document *document, NodeId node, Problem *problem)
{
    return !document->placeless &&
           problem_locate(problem, document->source, (size_t)document->length,
                          (size_t)document->nodes[node].start);
}

int document_line(const Document *document, NodeId node)
{
    Problem place = {.line = 0};
    document_blame(document, node, &place);
    return place.line;
}

NodeId node_resolve(const Document *document, NodeId node)
{
    const bool alias = node != NONE && document->nodes[node].kind == NODE_ALIAS;
    return alias ? document->nodes[node].target : node;
}

bool node_is(const Document *document, NodeId node, NodeKind kind)
{
    return node != NONE && document->nodes[node_resolve(document, node)].kind == kind;
}

bool node_is_null(const Document *document, NodeId node)
{
    if (!node_is(document, node, NODE_SCALAR))
        return node == NONE;
    return document->nodes[node_resolve(document, node)].quoting == QUOTE_NONE &&
           text_spells_null(node_text(document, node));
}

const char *node_text(const Document *document, NodeId node)
{
    if (!node_is(document, node, NODE_SCALAR))
        return "";
    return document->strings.bytes + document->nodes[node_resolve(document, node)].text;
}

int entry_count(const Document *document, NodeId collection)
{
    if (collection == NONE || node_is(document, collection, NODE_SCALAR))
        return 0;
    const Node *node = &document->nodes[node_resolve(document, collection)];
    return node->kind == NODE_MAP ? node->count / 2 : node->count;
}

NodeId entry_first(const Document *document, NodeId collection)
{
    return entry_count(document, collection) ? node_resolve(document, collection) + 1 : NONE;
}

NodeId entry_next(const Document *document, NodeId entry)
{
    return document->nodes[entry_value(document, entry)].next;
}

NodeId entry_after(const Document *document, NodeId collection, NodeId previous)
{
    return previous == NONE ? entry_first(document, collection) : entry_next(document, previous);
}

NodeId entry_value(const Document *document, NodeId entry)
{
    if (entry == NONE || !node_is(document, document->nodes[entry].parent, NODE_MAP))
        return entry;
    return document->nodes[entry].next;
}
