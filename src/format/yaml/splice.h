/* The steps of saving into an old file. Each asks a Patch for changes; splice.c says in which
 * order they run, and reads the text afresh between them. */
#ifndef FORMAT_YAML_SPLICE_H
#define FORMAT_YAML_SPLICE_H

#include "format/yaml/mapping.h"
#include "format/yaml/writer.h"

/* One job or stage: its index in the file and in the new shop. Either may be NONE. */
typedef struct {
    int old, fresh;
} Pairing;

/* All of them, in the order of a list that has gained the new ones and not yet lost the old. */
typedef struct {
    Pairing *pairings;
    int count;
} Alignment;

typedef struct {
    const Shop *before;
    int old_version; /* that the file needed */
    const ShopContent *content;
    NamedPlan plan;
    ShopNames old_names, new_names;
    Alignment stages, jobs;
} Splice;

typedef void SpliceStep(Patch *patch, const Splice *splice);

/* These run once each, and leave the stages and jobs one for one with the new shop's. */
void remove_machine_times(Patch *patch, const Splice *splice);
void rename_machines(Patch *patch, const Splice *splice);
void add_columns(Patch *patch, const Splice *splice);
void remove_columns(Patch *patch, const Splice *splice);
void rename_columns(Patch *patch, const Splice *splice);
void add_entries(Patch *patch, const Splice *splice);
void remove_entries(Patch *patch, const Splice *splice);

/* These run until they ask for nothing. */
void own_lists(Patch *patch, const Splice *splice);
void sync_shop(Patch *patch, const Splice *splice);
void sync_plan(Patch *patch, const Splice *splice);
void sync_version(Patch *patch, const Splice *splice);

/* Whether the shop, and each stage and job that stays, still has its notes and x- values. */
bool check_own_values(const Document *old, const Document *fresh, const Splice *splice,
                      Problem *problem);

/* Parts of the steps. */

bool property_is_written(const Patch *patch, NodeId node, const ShopRecord *record,
                         const Property *property);
/* Each of these two is about the value of `word`. */
void sync_property(const Mapping *holder, int word, const ShopRecord *record,
                   const Property *property);
/* False if they must be written anew. */
bool sync_setups(const Mapping *holder, int word, const Shop *shop, const Setups *setups);

/* Removes the items that the new shop lacks, from a list with one for each pairing. */
void remove_unpaired(Patch *patch, const Alignment *alignment, NodeId list);

/* What a list should hold. */
typedef struct {
    int count;
    bool renames; /* an item that is not wanted becomes a new one, however far apart they are */
    /* Which of the wanted items one of the list's is, or NONE. */
    int (*place_of)(const void *context, NodeId item, int position);
    void (*write)(Text *out, const void *context, int index, const YamlLayout *list,
                  NodeId neighbour);
    const void *context;
} ListGoal;

/* Adds and removes items of the list that `word` has. Returns true once none need be, which leaves
 * the caller to change the items in their places. */
bool align_list(const Mapping *holder, int word, const ListGoal *goal);
/* In an aligned block list, moves each item's comment to where that item is wanted. */
void bring_comments(Patch *patch, NodeId list, const ListGoal *goal);

#endif
