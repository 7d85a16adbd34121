/* Edits that another viewer left in a recovery file, held while the user decides about them.
 * Start from `RecoveryOffer offer = {0};`. */
#ifndef DESK_DISK_OFFER_H
#define DESK_DISK_OFFER_H

#include "desk/disk/disk_file.h"
#include "desk/disk/locked_file.h"
#include "desk/work/news.h"

typedef struct {
    LockedFile file;
    ShopFile content; /* its shop has the identities of the desk's */
    bool diverged;    /* the file has changed since, so a save will ask for another name */
} RecoveryOffer;

/* Claims the newest that was left for `disk`. One that cannot be read is left alone, with news. */
bool offer_find(RecoveryOffer *offer, const DiskFile *disk, const Version *version, News *news);
/* `version` with the edits. The offer gives up its shop. */
Version offer_accept(RecoveryOffer *offer, const Version *version);
/* Leaves any file to be found again. */
void offer_withdraw(RecoveryOffer *offer);

#endif
