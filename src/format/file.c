#include "format/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

enum { MOST_LINKS = 40, MOST_TEMPORARY_NAMES = 1000, MODE_BITS = 07777 };
/* In place of an errno value: a new file could not be made to stand for the old one. */
enum { IRREPLACEABLE = -1 };

bool file_check_size(size_t size, size_t limit, Problem *problem)
{
    if (size <= limit)
        return true;
    if (limit >> 20)
        return problem_set(problem, "the file is larger than the limit of %zu MiB", limit >> 20);
    return problem_set(problem, "the file is larger than the limit of %zu bytes", limit);
}

static bool read_all(int descriptor, size_t limit, Text *bytes, Problem *problem)
{
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode))
        return problem_set(problem, "this is a folder, not a file");
    char block[1 << 16];
    for (size_t total = 0; file_check_size(total, limit, problem);) {
        const ssize_t count = read(descriptor, block, sizeof block);
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            return problem_set(problem, "cannot read: %s", strerror(errno));
        text_append_bytes(bytes, block, (size_t)count);
        if (count == 0)
            return true;
        total += (size_t)count;
    }
    return false;
}

bool file_read(const char *path, size_t limit, Text *bytes, Problem *problem)
{
    const bool piped = strcmp(path, "-") == 0;
    const int descriptor = piped ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0)
        return problem_set(problem, "cannot open: %s", strerror(errno));
    const size_t before = bytes->length;
    const bool ok = read_all(descriptor, limit, bytes, problem);
    if (!ok)
        text_truncate(bytes, before);
    if (!piped)
        close(descriptor);
    return ok;
}

static bool refuse_write(int error, Problem *problem)
{
    switch (error) {
    case ENOSPC:
    case EDQUOT:
        problem_set(problem, "cannot write: the disk is full (%s)", strerror(error));
        return problem_advise(problem, "Free some space, or save somewhere else.");
    case EACCES:
    case EROFS:
        problem_set(problem, "cannot write: the folder is read-only (%s)", strerror(error));
        return problem_advise(problem, "Save somewhere else.");
    case ENOENT:
        return problem_set(problem, "cannot write: the folder does not exist");
    default:
        return problem_set(problem, "cannot write: %s", strerror(error));
    }
}

/* These three return 0 or an errno value. */
static int write_all(int descriptor, const Text *bytes)
{
    for (size_t done = 0; done < bytes->length;) {
        const ssize_t count = write(descriptor, bytes->bytes + done, bytes->length - done);
        if (count > 0)
            done += (size_t)count;
        else if (count == 0 || errno != EINTR)
            return count == 0 ? ENOSPC : errno;
    }
    return 0;
}

static int sync_file(int descriptor)
{
    return fsync(descriptor) != 0 && errno != EINVAL ? errno : 0;
}

static int write_and_close(int descriptor, const Text *bytes, bool sync)
{
    int error = write_all(descriptor, bytes);
    if (!error && sync)
        error = sync_file(descriptor);
    if (close(descriptor) != 0 && !error && errno != EINTR)
        error = errno;
    return error;
}

static bool write_directly(const char *path, const Text *bytes, Problem *problem)
{
    const int descriptor = open(path, O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0)
        return problem_set(problem, "cannot write: %s", strerror(errno));
    const int error = write_and_close(descriptor, bytes, false);
    return !error || refuse_write(error, problem);
}

const char *path_file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_ending(const char *path)
{
    const char *name = path_file_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot != name ? dot : name + strlen(name);
}

/* The length of the path up to and including its last slash. */
static size_t folder_length(const char *path)
{
    return (size_t)(path_file_name(path) - path);
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
    Text target = {0};
    text_append(&target, path);
    for (int hops = 0; hops < MOST_LINKS; hops++) {
        char link[PATH_MAX];
        const ssize_t length = readlink(target.bytes, link, sizeof link);
        if (length <= 0)
            break;
        text_truncate(&target, link[0] == '/' ? 0 : folder_length(target.bytes));
        text_append_bytes(&target, link, (size_t)length);
    }
    return text_take(&target);
}

/* Unlike mkstemp(), this lets the umask apply without anyone having to change it to read it. */
static int create_beside(const char *target, const char *ending, mode_t mode, Text *name)
{
    for (int attempt = 0;; attempt++) {
        text_truncate(name, 0);
        text_printf(name, "%.*s.flowgantt-%ld-%d.%s", (int)folder_length(target), target,
                    (long)getpid(), attempt, ending);
        const int descriptor = open(name->bytes, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor >= 0 || errno != EEXIST || attempt == MOST_TEMPORARY_NAMES)
            return descriptor;
    }
}

#ifdef __linux__
enum { ATTRIBUTE_BYTES = 1 << 16 }; /* the kernel's limit on a value, and on the list of names */

/* Gives the open file the value that `path` has, or none if that has none. */
static bool copy_attribute(int descriptor, const char *path, const char *name)
{
    char *wanted = NEW(char, 2 * ATTRIBUTE_BYTES);
    char *present = wanted + ATTRIBUTE_BYTES;
    const ssize_t size = getxattr(path, name, wanted, ATTRIBUTE_BYTES);
    const bool ok = size < 0 ? errno == ENODATA && fremovexattr(descriptor, name) == 0
                             : (fgetxattr(descriptor, name, present, ATTRIBUTE_BYTES) == size &&
                                memcmp(wanted, present, (size_t)size) == 0) ||
                                   fsetxattr(descriptor, name, wanted, (size_t)size, 0) == 0;
    free(wanted);
    return ok;
}

/* An ACL is one of these, and the new file may have inherited one that the old file lacks. */
static bool copy_attributes(int descriptor, const char *path)
{
    char *names = NEW(char, ATTRIBUTE_BYTES);
    bool ok = true;
    for (int side = 0; ok && side < 2; side++) {
        const ssize_t size = side ? listxattr(path, names, ATTRIBUTE_BYTES)
                                  : flistxattr(descriptor, names, ATTRIBUTE_BYTES);
        ok = size >= 0 || errno == ENOTSUP;
        for (ssize_t at = 0; ok && at < size; at += (ssize_t)strlen(names + at) + 1)
            ok = copy_attribute(descriptor, path, names + at);
    }
    free(names);
    return ok;
}
#else
/* POSIX has no way to tell whether the file has any. */
static bool copy_attributes(int descriptor, const char *path)
{
    (void)descriptor;
    (void)path;
    return false;
}
#endif

static bool copy_identity(int descriptor, const char *path, const struct stat *old)
{
    struct stat fresh;
    return fstat(descriptor, &fresh) == 0 &&
           ((fresh.st_uid == old->st_uid && fresh.st_gid == old->st_gid) ||
            fchown(descriptor, old->st_uid, old->st_gid) == 0) &&
           copy_attributes(descriptor, path) && fchmod(descriptor, old->st_mode & MODE_BITS) == 0;
}

/* The file is already in place, so a folder that cannot be synced is no failure. */
static void sync_folder(const char *target)
{
    Text folder = {0};
    text_printf(&folder, "%.*s.", (int)folder_length(target), target);
    const int descriptor = open(folder.bytes, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
    text_free(&folder);
}

/* `old` is NULL for a new file. Returns 0, an errno value or IRREPLACEABLE. */
static int replace(const char *target, const Text *bytes, mode_t mode, const struct stat *old)
{
    if (old && old->st_nlink > 1)
        return IRREPLACEABLE;
    Text temporary = {0};
    const int descriptor = create_beside(target, "tmp", old ? S_IRUSR | S_IWUSR : mode, &temporary);
    int error = descriptor < 0 ? errno : 0;
    if (!error && old && !copy_identity(descriptor, target, old)) {
        close(descriptor);
        error = IRREPLACEABLE;
    } else if (!error) {
        error = write_and_close(descriptor, bytes, true);
    }
    /* A file that is a mount point of its own, as in a container, is busy. */
    if (!error && rename(temporary.bytes, target) != 0)
        error = old && errno == EBUSY ? IRREPLACEABLE : errno;
    if (!error)
        sync_folder(target);
    else if (descriptor >= 0)
        unlink(temporary.bytes);
    text_free(&temporary);
    return error;
}

/* The old bytes are cut off last, so that putting them back needs no more room than they had. */
static int overwrite(int descriptor, const Text *bytes)
{
    int error = lseek(descriptor, 0, SEEK_SET) < 0 ? errno : write_all(descriptor, bytes);
    if (!error && ftruncate(descriptor, (off_t)bytes->length) != 0)
        error = errno;
    return error ? error : sync_file(descriptor);
}

static bool overwrite_behind_backup(int descriptor, const char *target, const Text *old,
                                    const Text *bytes, Problem *problem)
{
    Text name = {0};
    const int backup = create_beside(target, "backup", S_IRUSR | S_IWUSR, &name);
    int error = backup < 0 ? errno : write_and_close(backup, old, true);
    bool whole = true;
    if (!error) {
        sync_folder(target);
        error = overwrite(descriptor, bytes);
        whole = !error || overwrite(descriptor, old) == 0;
    }
    if (error)
        refuse_write(error, problem);
    if (!whole)
        problem_advise(problem, "The file may be damaged. What it held is in %s, beside it.",
                       path_file_name(name.bytes));
    else if (backup >= 0)
        unlink(name.bytes);
    text_free(&name);
    return !error;
}

static bool write_in_place(const char *target, const Text *bytes, Problem *problem)
{
    const int descriptor = open(target, O_RDWR | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0)
        return problem_set(problem, "cannot write: %s", strerror(errno));
    Text old = {0};
    const bool ok = read_all(descriptor, SIZE_MAX, &old, problem) &&
                    overwrite_behind_backup(descriptor, target, &old, bytes, problem);
    text_free(&old);
    close(descriptor);
    return ok;
}

/* /dev/stdout may lead to a plain file, which the shell has open: it must not be replaced. */
static bool names_a_descriptor(const char *path)
{
    return strncmp(path, "/dev/std", 8) == 0 || strncmp(path, "/dev/fd/", 8) == 0;
}

/* A rename would get round the file's own permissions, so they are checked here. */
static bool is_read_only(const char *path, const struct stat *status)
{
    return !(status->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) || access(path, W_OK) != 0;
}

bool file_write(const char *path, const Text *bytes, int mode, Problem *problem)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (!exists && errno != ENOENT)
        return problem_set(problem, "cannot write: %s", strerror(errno));
    if (exists && S_ISDIR(old.st_mode))
        return problem_set(problem, "cannot write: this is a folder, not a file");
    if (exists && (!S_ISREG(old.st_mode) || names_a_descriptor(path)))
        return write_directly(path, bytes, problem);
    if (exists && is_read_only(path, &old)) {
        problem_set(problem, "cannot write: the file is read-only");
        return problem_advise(problem, "Save under another name, or make the file writable.");
    }
    char *target = follow_links(path);
    const int error = replace(target, bytes, (mode_t)mode, exists ? &old : NULL);
    const bool ok = error == IRREPLACEABLE ? write_in_place(target, bytes, problem)
                                           : !error || refuse_write(error, problem);
    free(target);
    return ok;
}
