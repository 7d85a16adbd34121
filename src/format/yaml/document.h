/* A YAML or JSON text as a tree whose nodes know their place in it. Aliases stay nodes of their
 * own, and are known to be free of cycles and to expand to a bounded size.
 * A Document borrows its source; release the rest with document_free(). */
#ifndef FORMAT_YAML_DOCUMENT_H
#define FORMAT_YAML_DOCUMENT_H

#include "shop/shop.h"

#include <string.h>

/* Nodes are numbered in the order of the text, so a parent comes before its children. */
typedef int NodeId;
/* A byte of the source. */
typedef int Offset;

enum { ROOT = 0 };

typedef enum { NODE_SCALAR, NODE_LIST, NODE_MAP, NODE_ALIAS } NodeKind;
typedef enum { QUOTE_NONE, QUOTE_SINGLE, QUOTE_DOUBLE } Quoting;

typedef struct {
    NodeKind kind : 3;
    Quoting quoting : 3;
    bool block : 1; /* laid out by indentation: not in brackets, or a | or > scalar */
    bool anchored : 1, tagged : 1;
    bool holds_nul : 1;
    Offset start; /* of its anchor or tag, if it has one */
    Offset body;  /* after those */
    Offset end;   /* just past its own last character */
    NodeId parent, next;
    union {
        int text;      /* a scalar's, as an index into Document.strings */
        int count;     /* a collection's children; a map's are key, value, key, value */
        NodeId target; /* an alias's */
    };
    int weight; /* a measure of its size with every alias expanded */
} Node;

typedef struct {
    const char *source; /* ends with a NUL */
    Offset length;
    Node *nodes;
    int node_count, node_capacity;
    Text strings;
    bool json;           /* the source is strict JSON */
    bool anchors_reused; /* some anchor's name is defined twice */
    bool placeless; /* problems will not be shown, so no time is spent on finding their lines */
} Document;

/* On failure there is nothing to release. */
bool document_read(Document *document, const Text *source, Problem *problem);
Document document_clone(const Document *document);
void document_free(Document *document);

/* Points `problem` at the node and returns false. */
bool document_blame(const Document *document, NodeId node, Problem *problem);
int document_line(const Document *document, NodeId node);

static inline bool text_spells_null(const char *text)
{
    return !*text || strcmp(text, "~") == 0 || strcmp(text, "null") == 0 ||
           strcmp(text, "Null") == 0 || strcmp(text, "NULL") == 0;
}

/* What an alias stands for; any other node, or NONE, is itself. */
NodeId node_resolve(const Document *document, NodeId node);
/* These five see through an alias. NONE is of no kind, and is null. */
bool node_is(const Document *document, NodeId node, NodeKind kind);
bool node_is_null(const Document *document, NodeId node);
/* "" unless it is a scalar. */
const char *node_text(const Document *document, NodeId node);
/* An entry is a list's item or a map's key. Anything but a collection has none. */
int entry_count(const Document *document, NodeId collection);
NodeId entry_first(const Document *document, NodeId collection);

NodeId entry_next(const Document *document, NodeId entry);
/* The entry after `previous`; for NONE, the first. */
NodeId entry_after(const Document *document, NodeId collection, NodeId previous);
/* A key's value, or the item itself; NONE for NONE. */
NodeId entry_value(const Document *document, NodeId entry);

#define FOR_ENTRIES(entry, document, collection)                                                   \
    for (NodeId entry = entry_first(document, collection); (entry) != NONE;                        \
         (entry) = entry_next(document, entry))

#endif
