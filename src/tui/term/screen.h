/* The curses screen: the only place that knows curses. It draws on standard output. */
#ifndef TUI_TERM_SCREEN_H
#define TUI_TERM_SCREEN_H

#include "base/problem.h"
#include "tui/draw/canvas.h"

#include <stdio.h>

typedef struct Screen Screen;

typedef struct {
    Charset charset;
    bool colour, shades; /* as in a Canvas */
    bool mouse;          /* it can report the mouse */
    bool replies;        /* it can be asked for its status */
} Abilities;

/* Starts curses in raw mode. An unknown TERM gets a stand-in and a notice; a terminal that cannot
 * move its cursor gives NULL. */
Screen *screen_open(FILE *keyboard, Notices *notices, Problem *problem);
/* Call screen_leave() first, unless the terminal is gone. */
void screen_close(Screen *screen);

Abilities screen_abilities(const Screen *screen);
/* Appends the bytes that undo what curses does to a terminal, for when curses cannot be called. */
void screen_farewell(Text *out);

/* Blanks the canvas at the terminal's present size, whatever LINES and COLUMNS say. */
void screen_prepare(Canvas *canvas);
/* Sends what differs from the last frame, or everything after screen_forget(). */
void screen_show(Screen *screen, const Canvas *canvas);
void screen_forget(void);

void screen_leave(void);
void screen_return(void);

#endif
