/* Two people's edits of one file, put together. All three versions share their identities.
 * Whatever only one side changed is taken. Where both did, a phrase is added to `clashes`: my value
 * wins, and a job, stage or machine that one side removed and the other changed stays. */
#ifndef DESK_VERSION_MERGE_H
#define DESK_VERSION_MERGE_H

#include "desk/version/version.h"

/* NULL if the result would not be an acceptable shop. */
Shop *shop_merged(const Shop *base, const Shop *mine, const Shop *theirs, Notices *clashes,
                  Problem *problem);
/* The same with the plans and the text, which is theirs. `own_plan` says that mine holds a plan
 * that is not the base's. On failure there is nothing to free. */
bool version_merged(const Edition *base, const Version *mine, bool own_plan, Edition *theirs,
                    Version *merged, Notices *clashes, Problem *problem);

#endif
