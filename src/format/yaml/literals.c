#include "format/yaml/literals.h"

#include <string.h>

static bool is_block_scalar(const Node *node)
{
    return node->kind == NODE_SCALAR && node->block;
}

BlockScalars block_scalars_kept(const Patch *patch)
{
    const Document *document = patch->document;
    BlockScalars kept = {0};
    for (NodeId id = 0; id < document->node_count; id++) {
        const Node *node = &document->nodes[id];
        if (!is_block_scalar(node) || patch->fates[id].gone || patch->fates[id].replaced)
            continue;
        RESERVE(kept.list, kept.capacity, kept.count + 1);
        kept.list[kept.count++] =
            (BlockScalar){string_clone(node_text(document, id)), node->end - node->body};
    }
    return kept;
}

void block_scalars_free(BlockScalars *scalars)
{
    for (int i = 0; i < scalars->count; i++)
        free(scalars->list[i].text);
    free(scalars->list);
}

static int final_breaks(const char *text)
{
    int count = 0;
    for (; *text; text++)
        count = *text == '\n' ? count + 1 : 0;
    return count;
}

/* A comment that is no further in than the scalar's key or dash ends the scalar. */
static void outdent_comment(Patch *patch, NodeId id, Offset end)
{
    const Document *document = patch->document;
    const Offset holder = document->nodes[document->nodes[id].parent].body;
    Offset line = line_after(document, end);
    while (is_blank_line(document, line))
        line = line_after(document, line);
    Text indent = {0};
    text_repeat(&indent, " ", holder - line_start(document, holder));
    patch_edit(patch, id, (Extent){line, skip_spaces(document, line)}, text_string(&indent));
    text_free(&indent);
}

static void restore_breaks(Patch *patch, NodeId id, const char *wanted)
{
    const Document *document = patch->document;
    const Node *node = &document->nodes[id];
    const int missing = final_breaks(wanted) - final_breaks(node_text(document, id));
    const Offset end = line_end(document, node->end);
    if (missing > 0) {
        for (int i = 0; i < missing; i++)
            patch_edit(patch, id, (Extent){end, end}, patch->habits.line_end);
    } else if (final_breaks(wanted) == 0) {
        const Offset sign =
            node->body + 1 + (Offset)strspn(document->source + node->body + 1, "123456789");
        patch_edit(patch, id, (Extent){sign, sign + (document->source[sign] == '+')}, "-");
    } else {
        Extent blanks = {line_after(document, end), line_after(document, end)};
        for (int i = missing; i < 0 && is_blank_line(document, blanks.end); i++)
            blanks.end = line_after(document, blanks.end);
        patch_edit(patch, id, blanks, "");
    }
}

bool block_scalars_restore(Patch *patch, const BlockScalars *kept)
{
    const Document *document = patch->document;
    bool same = true;
    int count = 0;
    for (NodeId id = 0; id < document->node_count && count < kept->count; id++) {
        const Node *node = &document->nodes[id];
        if (!is_block_scalar(node))
            continue;
        const BlockScalar *old = &kept->list[count++];
        if (strcmp(node_text(document, id), old->text) == 0)
            continue;
        same = false;
        patch_admit(patch, URGENCY_CHANGE);
        if (node->end - node->body > old->length)
            outdent_comment(patch, id, node->body + old->length);
        else
            restore_breaks(patch, id, old->text);
    }
    return same && count == kept->count;
}
