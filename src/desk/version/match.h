/* Telling which jobs and stages of one version of a shop are which of another. */
#ifndef DESK_VERSION_MATCH_H
#define DESK_VERSION_MATCH_H

#include "shop/shop.h"

/* For each job and stage of a shop, its index in another version, or NONE. */
typedef struct {
    JobIndex *jobs;
    StageIndex *stages;
} Match;

Match match_by_identity(const Shop *shop, const Shop *other);
/* For a shop that was read afresh. A new name in the place of one that is gone is a renaming only
 * if the work is the same: all of a job's, and most of a stage's. */
Match match_by_name(const Shop *shop, const Shop *other);
/* Gives `shop` the identities of what it matches, and to the rest new ones from `next_id` on. */
void match_take_identities(const Match *match, Shop *shop, const Shop *other, Identity next_id);
void match_free(Match *match);

#endif
