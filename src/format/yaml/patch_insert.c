#include "format/yaml/patch.h"

/* Whether blank lines part the entries around `after`. */
static bool is_spaced(const Document *document, NodeId collection, NodeId after)
{
    NodeId sample = after == NONE ? entry_first(document, collection) : after;
    if (entry_next(document, sample) == NONE) {
        const NodeId last = sample;
        FOR_ENTRIES (entry, document, collection)
            sample = entry == last ? sample : entry;
    }
    return entry_next(document, sample) != NONE &&
           is_blank_line(document, line_after(document, entry_end(document, sample)));
}

/* The end of an entry's last line, counting the comments below it that are indented within it. */
static Offset block_entry_end(const Document *document, NodeId entry, int indent)
{
    Offset end = line_end(document, entry_end(document, entry));
    for (;;) {
        Offset next = line_after(document, end);
        while (is_blank_line(document, next))
            next = line_after(document, next);
        const Offset first = skip_spaces(document, next);
        if (document->source[first] != '#' || first - next <= indent)
            return end;
        end = line_end(document, first);
    }
}

static Offset insert_in_block(Text *out, const Document *document, NodeId collection, NodeId after,
                              const YamlLayout *layout, const char *text)
{
    const bool spaced = (layout->kind == NODE_LIST || (collection == ROOT && after != NONE)) &&
                        is_spaced(document, collection, after);
    const char *blank = spaced ? layout->habits.line_end : "";
    if (after == NONE) {
        write_dash(out, layout);
        text_printf(out, "%s%s", text, blank);
        write_gap(out, layout, layout->between);
        return document->nodes[collection].body;
    }
    text_append(out, blank);
    write_separator(out, layout);
    text_append(out, text);
    return block_entry_end(document, after, layout->between.width);
}

static Offset insert_in_brackets(Text *out, Patch *patch, NodeId collection, NodeId after,
                                 const YamlLayout *layout, const char *text)
{
    const Document *document = patch->document;
    const bool again = patch->last_collection == collection && patch->last_after == after;
    if (entry_count(document, collection) == 0) {
        if (again)
            write_separator(out, layout);
        text_append(out, text);
        return document->nodes[collection].body + 1;
    }
    if (after == NONE) {
        text_append(out, text);
        write_separator(out, layout);
        return entry_start_after(document, collection, NONE);
    }
    const Offset end = entry_end(document, after);
    const Offset mark = skip_spaces(document, end);
    const bool comma = document->source[mark] == ',';
    const Offset rest = comma ? skip_spaces(document, mark + 1) : mark;
    const bool comma_below = !comma && document->source[skip_filler(document, end)] == ',';
    if (document->source[rest] != '#' || !layout->between.breaks || comma_below) {
        write_separator(out, layout);
        text_append(out, text);
        return end;
    }
    /* The comment stays with its entry, and the new one goes on the next line. */
    if (!comma && !again)
        patch_edit(patch, collection, (Extent){end, end}, ",");
    text_append(out, !comma && again ? "," : "");
    write_gap(out, layout, layout->between);
    text_printf(out, "%s%s", text, comma ? "," : "");
    return line_end(document, rest);
}

void patch_insert(Patch *patch, Urgency urgency, NodeId collection, NodeId after,
                  const YamlLayout *layout, Text *text)
{
    if (patch_admit(patch, urgency)) {
        Text whole = {0};
        const Offset at =
            patch->document->nodes[collection].block
                ? insert_in_block(&whole, patch->document, collection, after, layout, text->bytes)
                : insert_in_brackets(&whole, patch, collection, after, layout, text->bytes);
        patch_edit(patch, collection, (Extent){at, at}, whole.bytes);
        patch_alter_holders(patch, collection);
        patch->last_collection = collection;
        patch->last_after = after;
        text_free(&whole);
    }
    text_free(text);
}
