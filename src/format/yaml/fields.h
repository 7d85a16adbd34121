/* Looking up a mapping's keys as the shop file means them: << merges are followed, and `note` and
 * x- keys are the user's own. */
#ifndef FORMAT_YAML_FIELDS_H
#define FORMAT_YAML_FIELDS_H

#include "format/yaml/document.h"
#include "format/yaml/vocabulary.h"

/* Sets keys[w] to the key that gives word w its value, or NONE; all are NONE if `map` is not a
 * mapping. A key that came through a merge has another parent than `map`. Fails on an unknown or
 * repeated key. */
bool fields_find(const Document *document, NodeId map, const Vocabulary *vocabulary, NodeId *keys,
                 Problem *problem);
/* The value that `map` gives one of the file's own keys, or NONE. */
NodeId field_value(const Document *document, NodeId map, const Vocabulary *vocabulary, int word);

bool key_is_merge(const Document *document, NodeId key);
/* Whether it is `note` or starts with x-. */
bool key_looks_users_own(const char *key);

/* Says that `what` is at both nodes, naming both lines, and returns false. */
bool refuse_duplicate(const Document *document, const char *what, NodeId first, NodeId second,
                      Problem *problem);
/* Says that the node is none of the words, and what may have been meant; returns false. */
bool refuse_unknown(const Document *document, const Vocabulary *vocabulary, NodeId node,
                    Problem *problem);

#endif
