/* Keeping the recovery file in step with the desk, for the files of this folder alone.
 * It is written in the background, one write at a time, and removed when nothing is unsaved. */
#ifndef DESK_RECOVERY_H
#define DESK_RECOVERY_H

#include "desk/desk.h"

struct Recovery *recovery_new(void);
void recovery_note_change(Desk *desk);
/* Call it when the bell rings: it starts the write that had to wait for the one before. */
void recovery_advance(Desk *desk);
/* Waits until the file is up to date. */
void recovery_close(Desk *desk);

#endif
