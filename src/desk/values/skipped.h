/* The work that skips have replaced, to bring back when one is toggled off.
 * Start from `SkippedTimes skipped = {0};`. */
#ifndef DESK_VALUES_SKIPPED_H
#define DESK_VALUES_SKIPPED_H

#include "shop/shop.h"

typedef struct {
    Shop **list; /* each with the stages of its day and that one job */
    int count, capacity;
} SkippedTimes;

/* Call it before an operation of the job becomes a skip. */
void skipped_note(SkippedTimes *skipped, const Shop *shop, JobIndex job);
/* Gives the operation its last noted time or machine times, or else those in `fallback`, another
 * version of the shop. Returns false if it never had any. */
bool skipped_restore(const SkippedTimes *skipped, const Shop *fallback, Shop *shop, JobIndex job,
                     StageIndex stage);
void skipped_free(SkippedTimes *skipped);

#endif
