/* The shop's file as it was at one reading or writing: its text, and the shop and plan in it.
 * An edition never changes, and is shared as those of desk/version/shared.h are. */
#ifndef DESK_VERSION_EDITION_H
#define DESK_VERSION_EDITION_H

#include "desk/version/shared.h"
#include "format/yaml/yaml_shop.h"

typedef uint64_t Fingerprint;

typedef struct {
    atomic_int holders;
    ShopFile file;           /* without its shop, which is in `snapshot` */
    Snapshot *snapshot;      /* with the desk's identities, and any objective from the options */
    Fingerprint fingerprint; /* of the file's bytes */
} Edition;

Fingerprint fingerprint_of(const char *bytes, size_t length);

/* For a new shop: one job, one stage and no text. */
Edition *edition_blank(void);
/* With an `earlier` version of the shop, jobs and stages keep their identities, and new ones get
 * theirs from `next_id` on. NULL if the file cannot be read. */
Edition *edition_read(const char *path, const ReadOptions *options, const Shop *earlier,
                      Identity next_id, Problem *problem);
/* `old` changed just enough to hold `content`, whose shop is `snapshot`'s, or with NULL a new text.
 * Appends the file's `bytes`. NULL if they would not read back as `content`. If the old encoding
 * cannot hold them they are UTF-8, and the edition's one notice says so. */
Edition *edition_of_content(const Edition *old, Snapshot *snapshot, const ShopContent *content,
                            Text *bytes, Problem *problem);
Edition *edition_hold(Edition *edition);
void edition_drop(Edition *edition);
void edition_assign(Edition **holder, Edition *edition);

/* Whether it is a shop file, whose text a save keeps, rather than an import or a blank. */
bool edition_is_shop_file(const Edition *edition);
/* The shop with the file's own objective. It borrows everything: do not free it. */
Shop edition_written_shop(const Edition *edition);
/* Its plan, carried over to `snapshot`, for the caller to free; NULL if it has none. */
Plan *edition_plan_for(const Edition *edition, const Snapshot *snapshot);

#endif
