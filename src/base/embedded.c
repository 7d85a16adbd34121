#include "base/embedded.h"

#include "base/text.h"

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const char *folder, *name; /* the name may lead through further folders */
    const unsigned char *bytes;
    size_t length;
} EmbeddedFile;

#ifdef STANDALONE
#include "data/embedded.inc"
#else
#define EMBEDDED_CHECKSUM ""
static const EmbeddedFile embedded_files[] = {{0}};
#endif

const char *embedded_text(const char *folder, const char *name)
{
    for (const EmbeddedFile *file = embedded_files; file->name; file++) {
        if (strcmp(file->folder, folder) == 0 && strcmp(file->name, name) == 0)
            return (const char *)file->bytes;
    }
    return NULL;
}

static void make_folders_above(Text *path)
{
    for (char *slash = path->bytes; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path->bytes, 0700);
        *slash = '/';
    }
}

/* Under another name first, so that a second program never meets half a file. */
static bool write_whole(const EmbeddedFile *file, const char *path)
{
    Text draft = {0};
    text_printf(&draft, "%s.XXXXXX", path);
    make_folders_above(&draft);
    const int fd = mkstemp(draft.bytes);
    bool ok = fd >= 0;
    if (ok) {
        ok = write(fd, file->bytes, file->length) == (ssize_t)file->length && fchmod(fd, 0444) == 0;
        ok = close(fd) == 0 && ok && rename(draft.bytes, path) == 0;
        if (!ok)
            unlink(draft.bytes);
    }
    text_free(&draft);
    return ok;
}

static bool claim_folder(Text *path)
{
    struct stat status;
    make_folders_above(path);
    return (mkdir(path->bytes, 0700) == 0 || errno == EEXIST) && lstat(path->bytes, &status) == 0 &&
           S_ISDIR(status.st_mode) && status.st_uid == geteuid() &&
           !(status.st_mode & (S_IWGRP | S_IWOTH));
}

static char *unpack_under(const char *parent, const char *below, const char *folder)
{
    if (!parent || parent[0] != '/')
        return NULL;
    Text path = {0};
    text_printf(&path, "%s%s/flowgantt-%lu", parent, below, (unsigned long)geteuid());
    bool ok = claim_folder(&path);
    text_printf(&path, "/%s/%s", EMBEDDED_CHECKSUM, folder);
    const size_t length = path.length;
    for (const EmbeddedFile *file = embedded_files; ok && file->name; file++) {
        if (strcmp(file->folder, folder) != 0)
            continue;
        text_printf(&path, "/%s", file->name);
        ok = access(path.bytes, F_OK) == 0 || write_whole(file, path.bytes);
        text_truncate(&path, length);
    }
    char *real = ok ? realpath(path.bytes, NULL) : NULL;
    text_free(&path);
    return real;
}

char *embedded_unpack(const char *folder)
{
    const EmbeddedFile *first = embedded_files;
    while (first->name && strcmp(first->folder, folder) != 0)
        first++;
    if (!first->name)
        return NULL;
    char *path = unpack_under(getenv("XDG_CACHE_HOME"), "", folder);
    path = path ? path : unpack_under(getenv("HOME"), "/.cache", folder);
    return path ? path : unpack_under("/tmp", "", folder);
}
