/* The file behind the desk, as it was when last read or written. */
#ifndef DESK_DISK_FILE_H
#define DESK_DISK_FILE_H

#include "desk/shared.h"
#include "format/yaml/yaml_shop.h"

typedef uint64_t Fingerprint;

typedef struct {
    char *path;              /* NULL for a new shop and for standard input */
    ShopFile file;           /* without its shop, which is in `saved` */
    Snapshot *saved;         /* with the identities that the desk uses */
    Fingerprint fingerprint; /* of the file's bytes */
} DiskFile;

Fingerprint fingerprint_of(const char *bytes, size_t length);

void disk_file_blank(DiskFile *disk);
/* With an `earlier` version of the shop, jobs and stages keep their identities, and new ones get
 * theirs from `next_id` on. On failure there is nothing to free. */
bool disk_file_read(DiskFile *disk, const char *path, const ReadOptions *options,
                    const Shop *earlier, Identity next_id, Problem *problem);
void disk_file_free(DiskFile *disk);

/* Whether it is a shop file, whose text a save keeps, rather than an import or a blank. */
bool disk_file_is_shop_file(const DiskFile *disk);
/* Whether the file is there and no longer holds what was read or written. */
bool disk_file_changed_outside(const DiskFile *disk);
/* Writes `content`, whose shop is `snapshot`'s, and becomes that file. `afresh` does without the
 * old text and its comments. A failure changes nothing. */
bool disk_file_write(DiskFile *disk, const char *path, Snapshot *snapshot,
                     const ShopContent *content, bool afresh, Problem *problem);

#endif
