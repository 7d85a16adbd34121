/* Noticing that a file may have been written. Where the system reports it, as Linux does, this
 * sleeps until then; elsewhere it looks at the file's size and dates every two seconds. */
#ifndef DESK_DISK_FILE_WATCH_H
#define DESK_DISK_FILE_WATCH_H

#include "desk/work/task.h"

typedef struct FileWatch FileWatch;

/* NULL if the file cannot be watched, which the others take too. `by_looking` does without the
 * system's reports. */
FileWatch *file_watch_start(Waker *waker, const char *path, bool by_looking);
/* Whether there has been any sign of a change since the last call. */
bool file_watch_take_sign(FileWatch *watch);
void file_watch_end(FileWatch *watch);

#endif
