/* Edits that another viewer left in a recovery file, held while the user decides about them.
 * Start from `RecoveryOffer offer = {0};`. */
#ifndef DESK_DISK_OFFER_H
#define DESK_DISK_OFFER_H

#include "desk/disk/disk_file.h"
#include "desk/disk/locked_file.h"
#include "desk/work/workspace.h"
#include "desk/disk/recovery_file.h"

typedef struct {
    LockedFile file;
    Recovered content; /* if it has diverged, a save will ask for another name */
} RecoveryOffer;

/* Claims the newest that was left for `disk`. One that cannot be read is left alone, with news. */
bool offer_find(RecoveryOffer *offer, const DiskFile *disk, const Version *version, News *news);
/* Commits the edits, with their plans, as one step. The offer gives up its shop. */
void offer_accept(RecoveryOffer *offer, Workspace *workspace);
/* Leaves any file to be found again. */
void offer_withdraw(RecoveryOffer *offer);

#endif
