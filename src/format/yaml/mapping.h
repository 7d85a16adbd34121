/* Changing the keys of one mapping and of no other, whether they are written out in it or come
 * through an alias or a merge. Some changes take several rounds: see patch.h. */
#ifndef FORMAT_YAML_MAPPING_H
#define FORMAT_YAML_MAPPING_H

#include "format/yaml/fields.h"
#include "format/yaml/patch.h"

typedef struct {
    Patch *patch;
    NodeId node; /* a mapping, an alias of one, or null; or a list whose items are the keys */
    const Vocabulary *vocabulary;
    NodeId keys[MAX_STAGES];
    bool valid; /* it has no unknown or repeated key */
} Mapping;

void mapping_open(Mapping *mapping, Patch *patch, NodeId node, const Vocabulary *vocabulary);
/* NONE if the word has no value. */
NodeId mapping_value(const Mapping *mapping, int word);
YamlLayout mapping_layout(const Mapping *mapping);

/* Takes `value`, which is YAML, and leaves it empty. */
void mapping_set(const Mapping *mapping, int word, Text *value);
/* Does nothing if the word already has this text. NULL removes it. */
void mapping_set_text(const Mapping *mapping, int word, const char *text);
/* `nothing` is the value that overrides a merged one. */
void mapping_unset(const Mapping *mapping, int word, const char *nothing);
/* Whether the word's value is written out in this very mapping, so that changes inside it reach
 * nothing else. If not, it will be in a later round. */
bool mapping_own_value(const Mapping *mapping, int word);

/* The quotes for text that replaces or follows `node`, which may be NONE. */
Quoting quoting_like(const Patch *patch, NodeId node);
/* Gives a scalar new text in its old quotes. */
void replace_text(Patch *patch, NodeId node, const char *text);

#endif
