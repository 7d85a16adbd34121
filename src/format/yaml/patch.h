/* One round of changes to a document's text, each touching as little as it can.
 * Changes of different urgency could get in each other's way, so a round keeps only the most
 * urgent that it is asked for; the caller reads the result and asks for the rest again.
 * Aliases keep their meaning: see anchors.h. */
#ifndef FORMAT_YAML_PATCH_H
#define FORMAT_YAML_PATCH_H

#include "format/yaml/emitter.h"
#include "format/yaml/source.h"

typedef enum {
    URGENCY_PREPARE, /* rewrites something, with the same meaning, so that it can be changed */
    URGENCY_CHANGE,
    URGENCY_REMOVE,
    URGENCY_NONE,
} Urgency;

typedef struct {
    Extent span;
    char *text;
    NodeId node; /* where several go in one place, the innermost node's comes first */
    int number;
} Edit;

/* What a round does to a node. */
typedef struct {
    bool altered : 1;  /* its aliases can no longer stand for it */
    bool gone : 1;     /* its text goes too */
    bool replaced : 1; /* it has new text; asking twice changes nothing */
    bool removed : 1;  /* it is an entry to take out of its collection */
    bool thinned : 1;  /* it is a collection with such an entry */
    bool moved : 1;    /* its anchor has a new place */
} Fate;

typedef struct {
    const Document *document;
    Habits habits;
    bool in_common; /* while set, a change is meant for the aliases of what holds it too */
    Urgency urgency;
    Edit *edits;
    int edit_count, edit_capacity;
    Fate *fates;
    NodeId last_collection, last_after; /* of the latest insertion */
    NodeId copied_into, copied_key;     /* of the latest merged key that was written out */
} Patch;

Patch patch_start(const Document *document, Habits habits);
/* Appends the changed text and releases the patch. If nothing was asked for it appends nothing,
 * and returns false. */
bool patch_finish(Patch *patch, Text *out);

/* These two take `text` and leave it empty. */
/* Puts `text` in the place of a node. A block collection is only emptied in this round, unless
 * it is a list's item on one line. */
void patch_replace(Patch *patch, Urgency urgency, NodeId node, Text *text);
/* Adds an entry after `after`, or first for NONE. Those for one place must come one after another.
 */
void patch_insert(Patch *patch, Urgency urgency, NodeId collection, NodeId after,
                  const YamlLayout *layout, Text *text);
void patch_remove(Patch *patch, NodeId entry);

/* For the parts of the patch itself. */
void patch_drop_edits(Patch *patch);
bool patch_admit(Patch *patch, Urgency urgency);
void patch_edit(Patch *patch, NodeId node, Extent span, const char *text);
void patch_alter_holders(const Patch *patch, NodeId collection);
void patch_drop_property(Patch *patch, NodeId node, char sign);
void patch_take_out_removed(Patch *patch, NodeId collection);

#endif
