/* A | or > scalar has no closing mark, so a change just below it can become a part of it: a comment
 * that moves up, or blank lines that come or go. This finds that out and undoes it. */
#ifndef FORMAT_YAML_LITERALS_H
#define FORMAT_YAML_LITERALS_H

#include "format/yaml/patch.h"

typedef struct {
    char *text;
    int length; /* in the source */
} BlockScalar;

typedef struct {
    BlockScalar *list;
    int count, capacity;
} BlockScalars;

/* Those that a patch, about to be finished, means to leave alone. */
BlockScalars block_scalars_kept(const Patch *patch);
void block_scalars_free(BlockScalars *scalars);

/* In the text that came of that patch, asks for whatever gives them their old values again.
 * Returns whether they all have them already. */
bool block_scalars_restore(Patch *patch, const BlockScalars *kept);

#endif
