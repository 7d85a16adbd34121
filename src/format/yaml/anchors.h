/* Keeps a change to one value from reaching the aliases of it. */
#ifndef FORMAT_YAML_ANCHORS_H
#define FORMAT_YAML_ANCHORS_H

#include "format/yaml/patch.h"

/* Appends the node as it was before the patch, on one line and without anchors or comments. */
void write_copy(Text *out, const Patch *patch, NodeId node);

/* Where the patch alters a node that has aliases, the first of them becomes a copy of the old
 * value and takes over the anchor; so the later ones can stay as they are. */
void move_altered_anchors(Patch *patch);

#endif
