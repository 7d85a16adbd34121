/* How one version of a shop differs from another with the same identities, in words. */
#ifndef DESK_VERSION_CHANGES_H
#define DESK_VERSION_CHANGES_H

#include "shop/shop.h"

/* Appends a line for each of the first `most` changes, and one that counts the rest. Returns how
 * many there are in all. */
int changes_describe(Text *out, const Shop *before, const Shop *after, int most);

/* Appends "J3 at Print from 7 to 9", with machine times as "Flexo 25, Digital 60". `old_stage` may
 * be NONE, for one that is new. */
void change_of_time(Text *out, const Shop *before, JobIndex old_job, StageIndex old_stage,
                    const Shop *after, JobIndex job, StageIndex stage);

/* Appends "7", "a skip" or "Flexo 25, Digital 60". */
void append_times(Text *out, const Shop *shop, JobIndex job, StageIndex stage);
/* "7", or "a skip". */
TimeText time_or_skip(Time time);

#endif
