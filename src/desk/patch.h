/* What it takes to get from one version of a shop to another: the stages, and only those jobs that
 * differ. An undo step for one time in a shop of 10,000 jobs thus holds one job. */
#ifndef DESK_PATCH_H
#define DESK_PATCH_H

#include "shop/shop.h"

typedef struct {
    Shop *part;        /* NULL if the versions are the same */
    int before, after; /* jobs at either end that stay as they are */
} Patch;

Patch patch_between(const Shop *from, const Shop *to);
/* `patch` must have a part. The caller frees the shop, which never reuses an identity of `from`. */
Shop *patch_apply(const Patch *patch, const Shop *from);
size_t patch_size(const Patch *patch);
void patch_free(Patch *patch);

#endif
