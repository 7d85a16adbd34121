/* The text of a recovery file: an ordinary shop file, after comment lines that give the format's
 * version and tie its jobs and stages to those of the file that was being edited. */
#ifndef DESK_DISK_RECOVERY_FILE_H
#define DESK_DISK_RECOVERY_FILE_H

#include "desk/version/edition.h"

/* The file that the edits began from. */
typedef struct {
    const char *path; /* NULL for a new shop */
    const Shop *shop;
    Fingerprint fingerprint;
} Origin;

void recovery_file_write(Text *out, const ShopContent *content, const Origin *origin);

/* The shop in *file gets the identities of the origin's, and new ones from `next_id` on. Sets
 * *diverged if the edits began from another version. On failure there is nothing to free. */
bool recovery_file_read(const Text *text, const Origin *origin, Identity next_id, ShopFile *file,
                        bool *diverged, Problem *problem);

#endif
