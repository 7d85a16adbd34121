/* Whole files in and out. A write either replaces the file completely or leaves it as it was. */
#ifndef FORMAT_FILE_H
#define FORMAT_FILE_H

#include "base/problem.h"

/* Appends the file ("-" is standard input) to `bytes`. Refuses one of more than `limit` bytes. */
bool file_read(const char *path, size_t limit, Text *bytes, Problem *problem);
/* That refusal alone, for bytes that came another way. */
bool file_check_size(size_t size, size_t limit, Problem *problem);

/* Writes a temporary file, syncs it and renames it over `path`, following symlinks. If that would
 * lose a hard link, the owner, the group, an ACL or an extended attribute, it writes in place
 * instead, behind a synced backup that only a crash leaves. A new file gets `mode`, less the umask.
 * A read-only file is refused. A device or a pipe is written directly. The problem does not repeat
 * the path. */
bool file_write(const char *path, const Text *bytes, int mode, Problem *problem);

/* What follows the last slash, or the whole path if it has none. */
const char *path_file_name(const char *path);
/* From the last dot of that name on, or the end of the path. A hidden file's first dot is none. */
const char *path_ending(const char *path);

#endif
