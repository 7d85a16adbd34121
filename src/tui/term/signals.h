/* Signals, turned into something the event loop can poll. On a crash the terminal is put back
 * before the process dies. A process has one set of handlers, so this module has the one global. */
#ifndef TUI_TERM_SIGNALS_H
#define TUI_TERM_SIGNALS_H

#include <stdbool.h>
#include <termios.h>

/* Call it before curses starts, which then installs no handlers of its own. */
bool signals_install(void);
void signals_remove(void);

/* Readable after a signal or signals_wake(), until signals_drain(). */
int signals_fd(void);
void signals_drain(void);
/* Safe from any thread. */
void signals_wake(void);
/* Whether the signal has come since it was last taken. */
bool signals_take(int number);

/* What a crash restores and writes; both must last until they are withdrawn with NULL. */
void signals_on_crash(int fd, const struct termios *modes, const char *farewell);
/* Stops the process group as Ctrl-Z would, and returns when it is continued. */
void signals_stop_job(void);

#endif
