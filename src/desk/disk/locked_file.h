/* A place for one viewer's recovery file, in the user's state folder. The viewer holds a lock
 * beside it while it lives, so a file that nobody has locked was left behind.
 * Start from `LockedFile file = {0};`. */
#ifndef DESK_DISK_LOCKED_FILE_H
#define DESK_DISK_LOCKED_FILE_H

#include "base/problem.h"

#include <time.h>

typedef struct {
    char *path; /* NULL while there is none */
    int lock;
    time_t written; /* for one that was left behind */
} LockedFile;

/* What the names of the recovery files for a shop file (NULL: a new shop) begin with. The caller
 * frees it.
 */
char *locked_file_stem(const char *shop_path, int instance);

bool locked_file_create(LockedFile *file, const char *stem, Problem *problem);
/* Claims the newest that was left behind. Returns false if there is none. */
bool locked_file_claim_abandoned(LockedFile *file, const char *stem);
/* Both give up the lock, if there is one; the first leaves its file to be found. */
void locked_file_release(LockedFile *file);
void locked_file_remove(LockedFile *file);

#endif
