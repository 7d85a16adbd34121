/* The text of a recovery file: an ordinary shop file, after comment lines that give the format's
 * version and tie its jobs and stages to those of the file that was being edited.
 * A shop file has room for one plan. A second follows as another whole file, in comment lines. */
#ifndef DESK_DISK_RECOVERY_FILE_H
#define DESK_DISK_RECOVERY_FILE_H

#include "desk/version/edition.h"

/* The file that the edits began from. */
typedef struct {
    const char *path; /* NULL for a new shop */
    const Shop *shop;
    Fingerprint fingerprint;
} Origin;

typedef struct {
    ShopFile file;   /* its shop has the identities of the origin's */
    ShopFile hidden; /* the same shop with the plan that was not on show; all zeros if none */
    bool diverged;   /* the edits began from another version of the origin */
} Recovered;

/* `hidden` is of the same shop, and is left out if it has no plan. */
void recovery_file_write(Text *out, const ShopContent *content, const ShopContent *hidden,
                         const Origin *origin);

/* New jobs and stages get identities from `next_id` on. On failure there is nothing to free. */
bool recovery_file_read(const Text *text, const Origin *origin, Identity next_id,
                        Recovered *recovered, Problem *problem);

#endif
