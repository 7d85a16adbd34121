/* What it takes to get from one version of a shop to another: the stages, and only those jobs that
 * differ. An undo step for one time in a shop of 10,000 jobs thus holds one job. */
#ifndef DESK_VERSION_DELTA_H
#define DESK_VERSION_DELTA_H

#include "shop/shop.h"

typedef struct {
    Shop *part;        /* NULL if the versions are the same */
    int before, after; /* jobs at either end that stay as they are */
} Delta;

Delta delta_between(const Shop *from, const Shop *to);
/* `delta` must have a part. The caller frees the shop, which never reuses an identity of `from`. */
Shop *delta_apply(const Delta *delta, const Shop *from);
size_t delta_size(const Delta *delta);
void delta_free(Delta *delta);

#endif
