/* The steps of saving into an old file. Each asks a Patch for changes; splice.c says in which
 * order they run, and reads the text afresh between them. */
#ifndef FORMAT_YAML_SPLICE_H
#define FORMAT_YAML_SPLICE_H

#include "format/yaml/mapping.h"
#include "format/yaml/yaml_shop.h"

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
    const ShopContent *content;
    Time makespan; /* of content->plan */
    ShopNames old_names, new_names;
    Alignment stages, jobs;
} Splice;

typedef void SpliceStep(Patch *patch, const Splice *splice);

/* These run once each, and leave the stages and jobs one for one with the new shop's. */
void add_columns(Patch *patch, const Splice *splice);
void remove_columns(Patch *patch, const Splice *splice);
void rename_columns(Patch *patch, const Splice *splice);
void add_entries(Patch *patch, const Splice *splice);
void remove_entries(Patch *patch, const Splice *splice);

/* These run until they ask for nothing. */
void own_lists(Patch *patch, const Splice *splice);
void sync_shop(Patch *patch, const Splice *splice);
void sync_plan(Patch *patch, const Splice *splice);

/* Removes the items that the new shop lacks, from a list with one for each pairing. */
void remove_unpaired(Patch *patch, const Alignment *alignment, NodeId list);
/* If there are more entries than `names`, removes as many that are not among them and says so. */
bool remove_surplus(Patch *patch, NodeId collection, const char *const *names, int count);
/* Makes the items of a list read `names`, keeping those that already do. */
void sync_names(Patch *patch, NodeId list, const char *const *names, int count);

#endif
