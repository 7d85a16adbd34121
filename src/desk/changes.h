/* How one version of a shop differs from another with the same identities, in words. */
#ifndef DESK_CHANGES_H
#define DESK_CHANGES_H

#include "shop/shop.h"

/* Appends a line for each of the first `most` changes, and one that counts the rest. Returns how
 * many there are in all. */
int changes_describe(Text *out, const Shop *before, const Shop *after, int most);

/* "7", or "a skip". */
TimeText time_or_skip(Time time);

#endif
