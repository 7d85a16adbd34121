/* Finding one's way in a document's text: lines, comments, and the punctuation between nodes. */
#ifndef FORMAT_YAML_SOURCE_H
#define FORMAT_YAML_SOURCE_H

#include "format/yaml/document.h"

typedef struct {
    Offset start, end;
} Extent;

Offset line_start(const Document *document, Offset at);
/* Where the line's break is, or the end of the text. */
Offset line_end(const Document *document, Offset at);
/* The start of the following line, or the end of the text. */
Offset line_after(const Document *document, Offset at);
/* Whether nothing but spaces and tabs comes before `at` on its line. */
bool begins_line(const Document *document, Offset at);
/* Whether nothing but spaces, tabs and a comment comes from `at` on. */
bool ends_line(const Document *document, Offset at);
bool is_blank_line(const Document *document, Offset start);

/* Past, or back over, spaces and tabs. */
Offset skip_spaces(const Document *document, Offset at);
Offset skip_spaces_back(const Document *document, Offset at);
/* Past white space, line breaks and comments. */
Offset skip_filler(const Document *document, Offset at);
/* Past the anchor or tag that starts at `at`. */
Offset skip_property(const Document *document, Offset at);

/* The node's anchor (with `sign` '&') or its tag ('!'), which it must have. */
Extent node_property(const Document *document, NodeId node, char sign);
/* Whether a collection is in brackets of its own, unlike the mapping in [name: Cut]. */
bool node_has_brackets(const Document *document, NodeId node);
/* Errs towards yes: a # inside a scalar counts too. */
bool node_may_hold_comment(const Document *document, NodeId node);

Offset entry_end(const Document *document, NodeId entry);
/* Where the entry after `previous` starts, dash and all; for NONE, the first entry. */
Offset entry_start_after(const Document *document, NodeId collection, NodeId previous);

#endif
