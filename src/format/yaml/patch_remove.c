#include "format/yaml/patch.h"

static Offset line_before(const Document *document, Offset start)
{
    const bool pair =
        start > 1 && document->source[start - 1] == '\n' && document->source[start - 2] == '\r';
    return line_start(document, start - 1 - pair);
}

/* The lines of an entry that has them to itself, with one of the blank lines that set it apart. */
static Extent lines_of(const Document *document, Extent entry, bool first, bool last)
{
    Extent lines = {line_start(document, entry.start), line_after(document, entry.end)};
    const bool blank_below = is_blank_line(document, lines.end);
    if (lines.start > 0 && is_blank_line(document, line_before(document, lines.start)) &&
        (last || blank_below))
        lines.start = line_before(document, lines.start);
    else if (first && !last && blank_below)
        lines.end = line_after(document, lines.end);
    /* A file that ends without a line break still does. */
    if (lines.start > 0 && lines.end == line_end(document, entry.end))
        lines.start = line_end(document, line_before(document, lines.start));
    return lines;
}

static Extent block_span(const Patch *patch, NodeId entry, Extent span, bool first)
{
    const Document *document = patch->document;
    const NodeId next = entry_next(document, entry);
    if (begins_line(document, span.start))
        return lines_of(document, span, first, next == NONE);
    /* It shares its line with a dash, which the next entry moves up to if nothing is between. */
    const Offset below = skip_spaces(document, line_after(document, span.end));
    if (next != NONE && !patch->fates[next].removed && below == document->nodes[next].start)
        return (Extent){span.start, below};
    return (Extent){skip_spaces_back(document, span.start), line_end(document, span.end)};
}

/* Where [] or {} goes when a block collection has lost every entry. */
static Offset place_of_empty(const Document *document, NodeId id)
{
    const Node *node = &document->nodes[id];
    if (node->anchored || node->tagged) {
        const Offset anchor_end = node->anchored ? node_property(document, id, '&').end : 0;
        const Offset tag_end = node->tagged ? node_property(document, id, '!').end : 0;
        return MAX(anchor_end, tag_end);
    }
    NodeId previous = NONE;
    for (NodeId child = node->parent + 1; child != id; child = document->nodes[child].next)
        previous = child;
    return 1 + (node_is(document, node->parent, NODE_MAP) && previous != NONE
                    ? skip_filler(document, document->nodes[previous].end)
                    : entry_start_after(document, node->parent, previous));
}

static void delete_span(Patch *patch, NodeId collection, Offset start, Offset end)
{
    patch_edit(patch, collection, (Extent){start, end}, "");
}

/* `kept_later` says whether an entry further on stays. */
static void delete_in_brackets(Patch *patch, NodeId collection, Extent span, bool kept_later)
{
    const Document *document = patch->document;
    const Offset comma = skip_filler(document, span.end);
    if (document->source[comma] == ',' && comma == skip_spaces(document, span.end))
        span.end = comma + 1;
    else if (document->source[comma] == ',')
        delete_span(patch, collection, comma, skip_spaces(document, comma + 1));
    if (begins_line(document, span.start) && ends_line(document, span.end))
        span = (Extent){line_start(document, span.start), line_after(document, span.end)};
    else if (kept_later && !ends_line(document, span.end))
        span.end = skip_spaces(document, span.end);
    else if (!begins_line(document, span.start))
        span.start = skip_spaces_back(document, span.start);
    delete_span(patch, collection, span.start, span.end);
}

/* Whether the next entry follows on the same line and is removed as well. */
static bool next_goes_too(const Patch *patch, NodeId entry)
{
    const Document *document = patch->document;
    const NodeId next = entry_next(document, entry);
    const Offset comma = skip_spaces(document, entry_end(document, entry));
    return next != NONE && patch->fates[next].removed && document->source[comma] == ',' &&
           !ends_line(document, comma + 1);
}

/* The new last entry has a comma after it only if the old one had. */
static void delete_last_comma(Patch *patch, NodeId collection, NodeId last_kept, NodeId last)
{
    const Document *document = patch->document;
    const Offset comma = skip_filler(document, entry_end(document, last_kept));
    if (document->source[comma] == ',' &&
        document->source[skip_filler(document, entry_end(document, last))] != ',')
        delete_span(patch, collection, comma, comma + 1);
}

void patch_take_out_removed(Patch *patch, NodeId collection)
{
    const Document *document = patch->document;
    const Node *node = &document->nodes[collection];
    NodeId last_kept = NONE;
    FOR_ENTRIES (entry, document, collection)
        last_kept = patch->fates[entry].removed ? last_kept : entry;
    if (!node->block && last_kept == NONE && !node_may_hold_comment(document, collection)) {
        patch_edit(patch, collection, (Extent){node->body, node->end},
                   node->kind == NODE_MAP ? "{}" : "[]");
        return;
    }
    NodeId previous = NONE;
    Offset run_start = NONE; /* of neighbours on one line, which go as one */
    FOR_ENTRIES (entry, document, collection) {
        Extent span = {entry_start_after(document, collection, previous),
                       entry_end(document, entry)};
        if (patch->fates[entry].removed && node->block) {
            patch_edit(patch, collection, block_span(patch, entry, span, previous == NONE), "");
        } else if (patch->fates[entry].removed) {
            span.start = run_start == NONE ? span.start : run_start;
            run_start = next_goes_too(patch, entry) ? span.start : NONE;
            if (run_start == NONE)
                delete_in_brackets(patch, collection, span, entry < last_kept);
        }
        previous = entry;
    }
    if (!node->block && last_kept != NONE)
        delete_last_comma(patch, collection, last_kept, previous);
    if (node->block && last_kept == NONE) {
        const Offset at = place_of_empty(document, collection);
        patch_edit(patch, collection, (Extent){at, at}, node->kind == NODE_MAP ? " {}" : " []");
    }
}
