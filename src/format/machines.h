/* Machine counts for the formats that may leave them out. A file's own counts come first, then
 * --machines, then one machine a stage. */
#ifndef FORMAT_MACHINES_H
#define FORMAT_MACHINES_H

#include "format/shop_file.h"

/* Reads a whole number from 1 to MAX_MACHINES; `stage` names the stage in the problem. */
bool machine_count_parse(const char *typed, const char *stage, int *count, Problem *problem);
/* Gives the stage that many machines. */
bool machines_set(Stage *stage, const char *typed, Problem *problem);

/* The first stages' names, for a message: "Cut, Print, Pack". The caller frees it. */
char *stage_list(const Shop *shop);

/* Gives the shop's stages the counts in `typed`, such as "2,1,2". */
bool machines_apply(Shop *shop, const char *typed, Problem *problem);

/* Gives one plain time to each operation that lists all its stage's machines with the same. */
void machines_simplify_times(Shop *shop);

/* For a file with counts of its own: a notice, if --machines was given all the same. */
void machines_decline(ShopFile *file, const ReadOptions *options);

#endif
