/* The end of a round: what is removed goes, anchors move, and the edits are made. */
#include "format/yaml/anchors.h"

static int compare_edits(const void *first, const void *second)
{
    const Edit *a = first;
    const Edit *b = second;
    if (a->span.start != b->span.start)
        return a->span.start - b->span.start;
    if (a->span.end != b->span.end)
        return a->span.end - b->span.end;
    return a->node != b->node ? b->node - a->node : a->number - b->number;
}

/* Deletions may overlap. */
static void apply_edits(const Patch *patch, Text *out)
{
    const Document *document = patch->document;
    qsort(patch->edits, (size_t)patch->edit_count, sizeof(Edit), compare_edits);
    Offset at = 0;
    for (int i = 0; i < patch->edit_count; i++) {
        const Edit *edit = &patch->edits[i];
        if (edit->span.start > at)
            text_append_bytes(out, document->source + at, (size_t)(edit->span.start - at));
        text_append(out, edit->text);
        at = MAX(at, edit->span.end);
    }
    text_append_bytes(out, document->source + at, (size_t)(document->length - at));
}

bool patch_finish(Patch *patch, Text *out)
{
    const bool asked = patch->urgency != URGENCY_NONE;
    if (asked) {
        for (NodeId node = 0; node < patch->document->node_count; node++) {
            if (patch->fates[node].thinned && !patch->fates[node].gone)
                patch_take_out_removed(patch, node);
        }
        move_altered_anchors(patch);
        apply_edits(patch, out);
    }
    patch_drop_edits(patch);
    free(patch->edits);
    free(patch->fates);
    return asked;
}
