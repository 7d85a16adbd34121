/* Unsaved edits outlive the program in a recovery file, which is offered when the same shop (or,
 * for one that was never saved, a new shop) is next opened. A read-only desk has no part in this.
 */
#ifndef DESK_RECOVERY_H
#define DESK_RECOVERY_H

#include "desk/desk.h"
#include "desk/disk/offer.h"

typedef enum { OFFER_ACCEPT, OFFER_DISCARD, OFFER_LEAVE } OfferAnswer;

/* Looks for edits that a viewer left behind; NULL if there are none. One that cannot be read is
 * left alone, with news. */
const RecoveryOffer *desk_recovery_offer(Desk *desk);
/* Accepting is a step that can be undone. */
void desk_answer_offer(Desk *desk, OfferAnswer answer);

/* Whether starting a new shop would bring an offer. */
bool new_shop_left_unsaved(void);

/* Whether unsaved edits would be offered again after quitting now. */
bool desk_keeps_edits(const Desk *desk);
/* The user is quitting without saving: no recovery file stays behind. */
void desk_abandon_edits(Desk *desk);

#endif
