#include "desk/disk/file_watch.h"

#include "base/system.h"
#include "base/thread.h"

#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/inotify.h>
#endif

enum { LOOK_EVERY_MS = 2000 };

struct FileWatch {
    Waker *waker;
    char *path, *folder;
    int reports; /* the system's, or -1 */
    int stop[2];
    pthread_t thread;
    struct stat seen;
    atomic_bool sign;
};

#ifdef __linux__
/* The folder tells of a file that is renamed into place, and the file of writes through a link. */
static bool subscribe(const FileWatch *watch)
{
    inotify_add_watch(watch->reports, watch->path, IN_CLOSE_WRITE);
    return inotify_add_watch(watch->reports, watch->folder, IN_CLOSE_WRITE | IN_MOVED_TO) >= 0;
}

static void open_reports(FileWatch *watch)
{
    watch->reports = inotify_init1(IN_CLOEXEC | IN_NONBLOCK);
    if (watch->reports >= 0 && !subscribe(watch)) {
        close(watch->reports);
        watch->reports = -1;
    }
}

/* Returns whether any is about the file. */
static bool read_reports(const FileWatch *watch)
{
    const char *name = strrchr(watch->path, '/') + 1;
    char bytes[4096];
    bool ours = false;
    for (ssize_t count; (count = read(watch->reports, bytes, sizeof bytes)) > 0;) {
        struct inotify_event event;
        for (size_t at = 0; at < (size_t)count; at += sizeof event + event.len) {
            memcpy(&event, bytes + at, sizeof event);
            ours |= event.len ? strcmp(bytes + at + sizeof event, name) == 0
                              : (event.mask & (IN_CLOSE_WRITE | IN_Q_OVERFLOW)) != 0;
        }
    }
    if (ours)
        subscribe(watch);
    return ours;
}
#else
static void open_reports(FileWatch *watch)
{
    (void)watch;
}

static bool read_reports(const FileWatch *watch)
{
    (void)watch;
    return false;
}
#endif

static bool looks_different(FileWatch *watch)
{
    const struct stat old = watch->seen;
    const struct stat *now = &watch->seen;
    return stat(watch->path, &watch->seen) == 0 &&
           (now->st_ino != old.st_ino || now->st_size != old.st_size ||
            now->st_mtime != old.st_mtime || now->st_ctime != old.st_ctime);
}

static void *keep_watch(void *data)
{
    FileWatch *watch = data;
    const bool told = watch->reports >= 0;
    for (;;) {
        struct pollfd fds[] = {{watch->stop[0], POLLIN, 0}, {watch->reports, POLLIN, 0}};
        poll(fds, COUNT_OF(fds), told ? -1 : LOOK_EVERY_MS);
        if (fds[0].revents)
            return NULL;
        if (told ? read_reports(watch) : looks_different(watch)) {
            atomic_store(&watch->sign, true);
            waker_wake(watch->waker);
        }
    }
}

static void watch_free(FileWatch *watch)
{
    const int fds[] = {watch->reports, watch->stop[0], watch->stop[1]};
    for (int i = 0; i < COUNT_OF(fds); i++) {
        if (fds[i] >= 0)
            close(fds[i]);
    }
    free(watch->path);
    free(watch->folder);
    free(watch);
}

FileWatch *file_watch_start(Waker *waker, const char *path, bool by_looking)
{
    char *real = realpath(path, NULL);
    if (!real)
        return NULL;
    FileWatch *watch = NEW(FileWatch, 1);
    *watch = (FileWatch){.waker = waker,
                         .path = real,
                         .folder = string_clone(real),
                         .reports = -1,
                         .stop = {-1, -1}};
    strrchr(watch->folder, '/')[1] = '\0';
    looks_different(watch);
    if (!by_looking)
        open_reports(watch);
    if (system_pipe(watch->stop, true) && thread_start(&watch->thread, keep_watch, watch))
        return watch;
    watch_free(watch);
    return NULL;
}

bool file_watch_take_sign(FileWatch *watch)
{
    return watch && atomic_exchange(&watch->sign, false);
}

void file_watch_end(FileWatch *watch)
{
    if (!watch)
        return;
    close(watch->stop[1]);
    watch->stop[1] = -1;
    pthread_join(watch->thread, NULL);
    watch_free(watch);
}
