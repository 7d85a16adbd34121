/* The file behind the desk: where it is, what it held when last read or written, and whether it may
 * be written over. A failure fills in the Problem and changes nothing. */
#ifndef DESK_DISK_DISK_FILE_H
#define DESK_DISK_DISK_FILE_H

#include "desk/version/version.h"

typedef struct {
    char *path; /* NULL for a new shop and for standard input */
    Edition *edition;
    ReadOptions read;
    bool from_stdin, read_only, example;
    bool diverged;     /* edits were recovered that began from another edition */
    Plan *passed_over; /* the plan that was not on show at the last save; may be NULL */
} DiskFile;

/* What is on the desk and not in the file. */
typedef struct {
    bool shop;
    bool plan;       /* the one on show, which is someone's work */
    bool other_plan; /* the same for the answer that is not on show */
} Loss;

/* A NULL `path` gives a new shop. */
bool disk_file_open(DiskFile *disk, const char *path, const ReadOptions *options, Problem *problem);
void disk_file_free(DiskFile *disk);

/* THE answer to "what would be lost now?" */
Loss disk_file_loss(const DiskFile *disk, const Version *shown);

static inline bool loss_any(Loss loss)
{
    return loss.shop || loss.plan || loss.other_plan;
}

/* Whether it has a path that can be read more than once, as a pipe cannot. */
bool disk_file_can_read_again(const DiskFile *disk);
/* Whether the file is there and no longer holds what was read or written. */
bool disk_file_changed_outside(const DiskFile *disk);
/* What it holds now, with identities that suit `version`, for the caller to drop; or NULL. */
Edition *disk_file_read_again(const DiskFile *disk, const Version *version, Problem *problem);
/* From now on, `edition` is what the file is known to hold. */
void disk_file_accept(DiskFile *disk, Edition *edition);

/* Writes `content`, which is that of `shown`, into the text of `old` (NULL: a new text) at `path`,
 * and becomes that file. */
bool disk_file_write(DiskFile *disk, const char *path, const Edition *old, const Version *shown,
                     const ShopContent *content, Problem *problem);

#endif
