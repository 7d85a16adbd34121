#include "desk/disk/locked_file.h"

#include "desk/version/edition.h"
#include "format/file.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <pwd.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define FILE_ENDING ".yaml"
#define LOCK_ENDING ".lock"
enum { ENDING_LENGTH = sizeof FILE_ENDING - 1, LONGEST_NAME = 40 };

static bool append_folder(Text *out)
{
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (state && state[0] == '/') {
        text_printf(out, "%s/flowgantt/recovery", state);
        return true;
    }
#ifndef STANDALONE /* glibc looks users up through libraries that it loads */
    const struct passwd *user = home && home[0] ? NULL : getpwuid(getuid());
    home = user ? user->pw_dir : home;
#endif
    if (home && home[0])
        text_printf(out, "%s/.local/state/flowgantt/recovery", home);
    return home && home[0];
}

static bool make_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
    return mkdir(path, 0700) == 0 || errno == EEXIST;
}

char *locked_file_stem(const char *shop_path, int instance)
{
    if (!shop_path)
        return string_clone("new-shop.");
    char *real = realpath(shop_path, NULL);
    const char *path = real ? real : shop_path;
    const char *name = path_file_name(path);
    Text stem = {0};
    for (int i = 0; i < LONGEST_NAME && name[i]; i++)
        text_append_char(&stem, isascii(name[i]) && isalnum(name[i]) ? name[i] : '-');
    text_printf(&stem, ".%016" PRIx64 ".",
                fingerprint_of(path, strlen(path)) + (Fingerprint)MAX(instance - 1, 0));
    free(real);
    return text_take(&stem);
}

static char *with_ending(const char *path, const char *ending)
{
    char *other = string_clone(path);
    memcpy(other + strlen(other) - ENDING_LENGTH, ending, ENDING_LENGTH + 1);
    return other;
}

bool locked_file_create(LockedFile *file, const char *stem, Problem *problem)
{
    Text path = {0};
    if (!append_folder(&path))
        return problem_set(problem, "there is no home folder");
    const size_t folder_length = path.length;
    int lock = -1;
    if (make_folders(path.bytes)) {
        text_printf(&path, "/%sXXXXXX" LOCK_ENDING, stem);
        lock = mkostemps(path.bytes, ENDING_LENGTH, O_CLOEXEC);
    }
    if (lock >= 0) {
        flock(lock, LOCK_EX | LOCK_NB);
        *file = (LockedFile){with_ending(path.bytes, FILE_ENDING), lock, 0};
    } else {
        problem_set(problem, "%.*s: %s", (int)folder_length, path.bytes, strerror(errno));
    }
    text_free(&path);
    return lock >= 0;
}

static bool claim(LockedFile *file, const char *path)
{
    char *lock_path = with_ending(path, LOCK_ENDING);
    const int lock = open(lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    free(lock_path);
    if (lock < 0)
        return false;
    /* Where the file system has no locks, offering too much beats offering nothing. */
    const bool in_use = flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    struct stat status;
    if (in_use || stat(path, &status) != 0) {
        close(lock);
        return false;
    }
    *file = (LockedFile){string_clone(path), lock, status.st_mtime};
    return true;
}

static bool has_stem(const char *name, const char *stem)
{
    const size_t length = strlen(name);
    return strncmp(name, stem, strlen(stem)) == 0 && length > ENDING_LENGTH &&
           strcmp(name + length - ENDING_LENGTH, FILE_ENDING) == 0;
}

bool locked_file_claim_abandoned(LockedFile *file, const char *stem)
{
    Text path = {0};
    DIR *folder = append_folder(&path) ? opendir(path.bytes) : NULL;
    const size_t folder_length = path.length;
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        text_truncate(&path, folder_length);
        text_printf(&path, "/%s", entry->d_name);
        LockedFile other = {0};
        if (!has_stem(entry->d_name, stem) || !claim(&other, path.bytes))
            continue;
        if (file->path && file->written >= other.written) {
            locked_file_release(&other);
        } else {
            locked_file_release(file);
            *file = other;
        }
    }
    if (folder)
        closedir(folder);
    text_free(&path);
    return file->path;
}

void locked_file_release(LockedFile *file)
{
    if (!file->path)
        return;
    char *lock_path = with_ending(file->path, LOCK_ENDING);
    unlink(lock_path);
    close(file->lock);
    free(lock_path);
    free(file->path);
    *file = (LockedFile){0};
}

void locked_file_remove(LockedFile *file)
{
    if (file->path)
        unlink(file->path);
    locked_file_release(file);
}
