/* A place for one viewer's recovery file, in the user's state folder. The viewer holds a lock
 * beside it while it lives, so a file that nobody has locked was left behind.
 * Start from `Slot slot = {0};`. */
#ifndef DESK_SLOT_H
#define DESK_SLOT_H

#include "base/problem.h"

#include <time.h>

typedef struct {
    char *path; /* NULL while there is no slot */
    int lock;
    time_t written; /* for one that was left behind */
} Slot;

/* What the names of the slots for a shop file (NULL: a new shop) begin with. The caller frees it.
 */
char *slot_stem(const char *shop_path, int instance);

bool slot_create(Slot *slot, const char *stem, Problem *problem);
/* Claims the newest that was left behind. Returns false if there is none. */
bool slot_claim_abandoned(Slot *slot, const char *stem);
/* Both give up the slot, if there is one; the first leaves its file to be found. */
void slot_release(Slot *slot);
void slot_remove(Slot *slot);

#endif
