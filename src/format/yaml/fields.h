/* Looking up a mapping's keys as the shop file means them: letter case and spaces do not count,
 * << merges are followed, and `note` and x- keys are the user's own. */
#ifndef FORMAT_YAML_FIELDS_H
#define FORMAT_YAML_FIELDS_H

#include "base/names.h"
#include "format/yaml/document.h"

enum { FORMAT_VERSION = 1 };

/* The keys of each kind of mapping, in the order in which they are written. */
enum { SHOP_VERSION, SHOP_NAME, SHOP_UNIT, SHOP_STAGES, SHOP_JOBS, SHOP_PLAN, SHOP_KEYS };
enum { STAGE_NAME, STAGE_MACHINES, STAGE_KEYS };
enum { JOB_NAME, JOB_TIMES, JOB_LEFT_OUT, JOB_KEYS };
/* PLAN_KIND + a PlanKind is the key that holds such a plan. */
enum { PLAN_BY, PLAN_MAKESPAN, PLAN_KIND, PLAN_KEYS = PLAN_KIND + 3 };

typedef struct {
    const char *noun; /* "key" or "stage" */
    const char *const *words;
    int count;
    NameIndex index; /* may be empty if the words are few */
    void *owned;     /* the array of words, if they are the names of stages */
} Vocabulary;

extern const Vocabulary shop_keys, stage_keys, job_keys, plan_keys;

/* It borrows the stages' names; release it with vocabulary_free(). */
Vocabulary vocabulary_of_stages(const Shop *shop);
void vocabulary_free(Vocabulary *vocabulary);
/* The word that `typed` is, or NONE. */
int vocabulary_find(const Vocabulary *vocabulary, const char *typed);

/* Sets keys[w] to the key that gives word w its value, or NONE; all are NONE if `map` is not a
 * mapping. A key that came through a merge has another parent than `map`. Fails on an unknown or
 * repeated key. */
bool fields_find(const Document *document, NodeId map, const Vocabulary *vocabulary, NodeId *keys,
                 Problem *problem);
/* The value that `map` gives one word of a fixed vocabulary, or NONE. */
NodeId field_value(const Document *document, NodeId map, const Vocabulary *vocabulary, int word);

bool key_is_merge(const Document *document, NodeId key);

/* Says that `what` is at both nodes, naming both lines, and returns false. */
bool refuse_duplicate(const Document *document, const char *what, NodeId first, NodeId second,
                      Problem *problem);

#endif
