/* The terminal from start to end: its modes, its events, and frames sent at a pace it can take.
 * However the program ends, the terminal is left as it was found. */
#ifndef TUI_TERM_TERMINAL_H
#define TUI_TERM_TERMINAL_H

#include "base/problem.h"
#include "tui/draw/canvas.h"
#include "tui/term/key.h"

typedef struct Terminal Terminal;

/* Keys come from standard input, or from /dev/tty if that is not a terminal. */
Terminal *terminal_open(bool mouse, bool ascii, Notices *notices, Problem *problem);
void terminal_close(Terminal *terminal);

/* Sleeps until there is input, a signal or signals_wake(), until `other_fd` (or -1) is readable,
 * or until `deadline` by clock_now() (0 for none). */
void terminal_wait(Terminal *terminal, int other_fd, double deadline);
/* Takes the next event that has arrived. */
bool terminal_next(Terminal *terminal, Event *event);
bool terminal_hung_up(const Terminal *terminal);

/* When it can take another frame, by clock_now(). */
double terminal_ready_at(const Terminal *terminal);
/* Blanks the canvas and fits it to the terminal. */
void terminal_prepare(const Terminal *terminal, Canvas *canvas);
/* Sends what changed or, if `afresh`, everything. */
void terminal_show(Terminal *terminal, const Canvas *canvas, bool afresh);

/* Hands the terminal back as it was found, and takes it again. */
void terminal_leave(Terminal *terminal);
void terminal_return(Terminal *terminal);
/* Sets every mode again, after a stop that gave no chance to hand it back. */
void terminal_retake(Terminal *terminal);

#endif
