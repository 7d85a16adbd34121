/* Builds a Document from a parser's events, refusing it as soon as it passes a limit.
 * A function that returns false has filled in the Problem; the parser then stops. */
#ifndef FORMAT_YAML_BUILDER_H
#define FORMAT_YAML_BUILDER_H

#include "base/names.h"
#include "format/shop_file.h"
#include "format/yaml/document.h"

/* How many entries a collection may have, and what they are called in a refusal. */
typedef struct {
    int most;
    const char *noun;
} Quota;

#define JOB_LIMIT ((Quota){MAX_JOBS, "jobs"})
#define STAGE_LIMIT ((Quota){MAX_STAGES, "stages"})
#define SHIFT_LIMIT ((Quota){MAX_SHIFTS, "shifts in a list"})
#define DOWNTIME_LIMIT ((Quota){MAX_DOWNTIMES, "downtimes in a list"})
#define FAMILY_LIMIT ((Quota){MAX_FAMILIES, "families in a table of setups"})
#define MACHINE_LIMIT ((Quota){MAX_MACHINES, "machines a stage"})

typedef struct {
    NodeId node, last_child;
    Quota limit;
} OpenCollection;

typedef struct {
    Document *document;
    Problem *problem;
    OpenCollection open[MAX_NESTING];
    int depth;
    int node_budget;    /* 0 until it is first needed */
    int aliased_weight; /* what the aliases have added so far */
    NameIndex anchor_slots;
    NodeId *anchors; /* for each slot, the latest node with that anchor */
    int anchor_count, anchor_capacity;
} Builder;

Builder builder_start(Document *document, Problem *problem);
void builder_free(Builder *builder);

/* The parser fills in each node's kind, style and place. `anchor` may be NULL. */
bool builder_scalar(Builder *builder, Node node, const char *anchor, const char *text,
                    size_t length);
bool builder_alias(Builder *builder, Node node, const char *anchor);
bool builder_open(Builder *builder, Node node, const char *anchor);
/* `end` counts only for a collection in brackets; any other ends with its last child. */
void builder_close(Builder *builder, Offset end);

/* Points the problem at `at` and returns false. */
bool builder_blame(const Builder *builder, Offset at);

/* Says that there are more entries than `limit` allows, and returns false. */
bool limit_refuse(Quota limit, Problem *problem);

#endif
