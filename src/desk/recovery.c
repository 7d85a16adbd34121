#include "desk/recovery.h"

#include "desk/parts.h"

#include <assert.h>

const RecoveryOffer *desk_recovery_offer(Desk *desk)
{
    const Workspace *workspace = desk_workspace(desk);
    RecoveryOffer *offer = desk_offer(desk);
    return offer_find(offer, desk_disk_file(desk), &workspace->history.current, workspace->news)
               ? offer
               : NULL;
}

/* The file that was offered becomes this viewer's own, so the edits are never without one. */
static void accept_offer(Desk *desk, RecoveryOffer *offer)
{
    autosave_adopt(desk_autosave(desk), offer->file);
    offer->file = (LockedFile){0};
    desk_disk_file(desk)->diverged = offer->content.diverged;
    offer_accept(offer, desk_workspace(desk));
    desk_settle(desk);
}

void desk_answer_offer(Desk *desk, OfferAnswer answer)
{
    RecoveryOffer *offer = desk_offer(desk);
    assert(offer->file.path);
    if (answer == OFFER_ACCEPT)
        accept_offer(desk, offer);
    else if (answer == OFFER_DISCARD)
        locked_file_remove(&offer->file);
    offer_withdraw(offer);
}

bool new_shop_left_unsaved(void)
{
    LockedFile file = {0};
    char *stem = locked_file_stem(NULL, 0);
    const bool found = locked_file_claim_abandoned(&file, stem);
    locked_file_release(&file);
    free(stem);
    return found;
}

bool desk_keeps_edits(const Desk *desk)
{
    return autosave_works(desk_autosave(desk));
}

void desk_abandon_edits(Desk *desk)
{
    autosave_abandon(desk_autosave(desk));
}
