/* Changing the keys of one mapping and of no other, whether they are written out in it or come
 * through an alias or a merge. Some changes take several rounds: see patch.h. */
#ifndef FORMAT_YAML_MAPPING_H
#define FORMAT_YAML_MAPPING_H

#include "format/yaml/fields.h"
#include "format/yaml/patch.h"

/* Enough for a list of downtimes, and for an old table of setups together with a new one. */
enum { MOST_WORDS = 2 * MAX_FAMILIES };

typedef struct Mapping {
    Patch *patch;
    NodeId node; /* a mapping, an alias of one, or null; or a list whose items are the keys */
    const Vocabulary *vocabulary;
    bool valid;                   /* it has no unknown or repeated key */
    const struct Mapping *holder; /* of which it is a value; may be NULL */
    int word;                     /* its key there */
    NodeId keys[MOST_WORDS];
} Mapping;

/* For a node that is written where it stands, like all that holds it. */
void mapping_open(Mapping *mapping, Patch *patch, NodeId node, const Vocabulary *vocabulary);
/* For a value of `holder`, which may be shared: the first change makes it the holder's own.
 * Returns whether it is a valid mapping. */
bool mapping_enter(Mapping *mapping, const Mapping *holder, int word, const Vocabulary *vocabulary);
/* The same for a list, whose words are its positions. Returns its length. */
int mapping_enter_list(Mapping *mapping, const Mapping *holder, int word);
/* NONE if the word has no value. */
NodeId mapping_value(const Mapping *mapping, int word);
YamlLayout mapping_layout(const Mapping *mapping);

/* Takes `value`, which is YAML, and leaves it empty. */
void mapping_set(const Mapping *mapping, int word, Text *value);
void mapping_set_plain(const Mapping *mapping, int word, const char *value);
/* Does nothing if the word already has this text. NULL removes it. */
void mapping_set_text(const Mapping *mapping, int word, const char *text);
/* The same for a time, however it is spelled. NO_TIME removes it. Unless `zero_counts`, 0 and no
 * time are alike. */
void mapping_set_time(const Mapping *mapping, int word, const char *unit, Time time,
                      bool zero_counts);
/* `nothing` is the value that overrides a merged one. */
void mapping_unset(const Mapping *mapping, int word, const char *nothing);
/* Whether the word's value is written out in this very mapping, so that changes inside it reach
 * nothing else. If not, it will be in a later round. */
bool mapping_own_value(const Mapping *mapping, int word);
/* Puts the value into a mapping of its own under `field`, or for NULL into a list. */
void mapping_wrap_value(const Mapping *mapping, int word, const char *field);

/* The quotes for text that replaces or follows `node`, which may be NONE. */
Quoting quoting_like(const Patch *patch, NodeId node);
/* Gives a scalar new text in its old quotes. */
void replace_text(Patch *patch, NodeId node, const char *text);

#endif
