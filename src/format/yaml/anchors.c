#include "format/yaml/anchors.h"

#include "format/yaml/scalar.h"

#include <string.h>

static void append_span(Text *out, const Document *document, Extent span)
{
    text_append_bytes(out, document->source + span.start, (size_t)(span.end - span.start));
}

/* A plain scalar stays plain if it can, since quotes would turn a number or null into text. */
static void copy_scalar(Text *out, const Document *document, NodeId id)
{
    const Node *node = &document->nodes[id];
    const char *text = node_text(document, id);
    const size_t length = strlen(text);
    const bool as_written = (size_t)(node->end - node->body) == length &&
                            !strpbrk(text, ",[]{}?\n") && *text != ':' && strcmp(text, "-") != 0;
    if (node->quoting == QUOTE_NONE && as_written)
        text_append(out, length ? text : "~");
    else
        scalar_write(out, text, node->quoting);
}

void write_copy(Text *out, const Patch *patch, NodeId node)
{
    const Document *document = patch->document;
    const Node *original = &document->nodes[node];
    if (original->kind == NODE_SCALAR) {
        copy_scalar(out, document, node);
    } else if (original->kind != NODE_ALIAS) {
        const bool map = original->kind == NODE_MAP;
        Emitter emitter = emit_open(out, layout_inline(patch->habits, original->kind));
        FOR_ENTRIES (entry, document, node) {
            emit_entry(&emitter);
            write_copy(out, patch, entry);
            if (map) {
                text_append(out, document->nodes[entry].kind == NODE_ALIAS ? " : " : ": ");
                write_copy(out, patch, entry_value(document, entry));
            }
        }
        emit_close(&emitter);
    } else if (patch->fates[original->target].altered || document->anchors_reused) {
        write_copy(out, patch, original->target);
    } else {
        append_span(out, document, (Extent){original->start, original->end});
    }
}

void move_altered_anchors(Patch *patch)
{
    const Document *document = patch->document;
    for (NodeId id = 0; id < document->node_count; id++) {
        const Node *alias = &document->nodes[id];
        if (alias->kind != NODE_ALIAS || patch->fates[id].gone)
            continue;
        Fate *fate = &patch->fates[alias->target];
        if (!fate->altered || fate->moved)
            continue;
        fate->moved = true;
        if (!fate->gone)
            patch_drop_property(patch, alias->target, '&');
        Text copy = {0};
        text_append_char(&copy, '&');
        append_span(&copy, document, (Extent){alias->start + 1, alias->end});
        text_append_char(&copy, ' ');
        write_copy(&copy, patch, alias->target);
        patch_edit(patch, id, (Extent){alias->start, alias->end}, copy.bytes);
        text_free(&copy);
    }
}
