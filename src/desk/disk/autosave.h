/* Keeping a recovery file in step with the desk. It is written in the background, one write at a
 * time, and removed when nothing would be lost. Failures become news. */
#ifndef DESK_DISK_AUTOSAVE_H
#define DESK_DISK_AUTOSAVE_H

#include "desk/disk/disk_file.h"
#include "desk/disk/locked_file.h"
#include "base/news.h"
#include "desk/work/task.h"

typedef struct Autosave Autosave;

/* Borrows both. */
Autosave *autosave_new(Waker *waker, News *news);
/* Waits until the file is up to date, and leaves it to be found. */
void autosave_free(Autosave *autosave);

/* Asks for a file that makes good `loss`. `at_once` waits a moment for it, while writes are quick;
 * without it, the request is dropped if the last is recent. Returns whether it was taken. */
bool autosave_request(Autosave *autosave, const DiskFile *disk, const Version *shown, Loss loss,
                      bool at_once);
/* Call it when woken: it starts the write that had to wait for the one before. */
void autosave_advance(Autosave *autosave);
/* Takes over a file that another viewer left, to write to from now on. */
void autosave_adopt(Autosave *autosave, LockedFile file);
/* Removes the file, and writes no other. */
void autosave_abandon(Autosave *autosave);
/* Whether there is a file, or one on its way. */
bool autosave_works(const Autosave *autosave);

#endif
