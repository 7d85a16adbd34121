/* Keys and the other things that arrive from a terminal. */
#ifndef TUI_TERM_KEY_H
#define TUI_TERM_KEY_H

#include "base/display.h"
#include "base/utf8.h"

#include <stdbool.h>

/* A character's code point, CONTROL('r'), or one of the names below. */
typedef int32_t Key;

#define CONTROL(letter) ((letter)&0x1f)
#define ALT(key) (K_ALT | (key))

enum {
    K_TAB = '\t',
    K_ENTER = '\r',
    K_ESCAPE = 0x1b,
    K_BACKSPACE = 0x7f,
    K_UP = 0x110000,
    K_DOWN,
    K_RIGHT,
    K_LEFT,
    K_HOME,
    K_END,
    K_PAGE_UP,
    K_PAGE_DOWN,
    K_INSERT,
    K_DELETE,
    K_BACK_TAB,
    K_F1,
    K_F2,
    K_SHIFT = 0x200000, /* or-ed with an arrow; Ctrl and Alt count as Shift there */
    K_ALT = 0x400000,   /* or-ed with any other key */
};

typedef enum {
    EVENT_KEY,
    EVENT_PASTE,
    EVENT_CLICK,
    EVENT_DRAG,
    EVENT_WHEEL,
} EventKind;

typedef struct {
    EventKind kind;
    Key key;          /* EVENT_KEY; for EVENT_WHEEL, the arrow of its direction */
    const char *text; /* EVENT_PASTE: valid UTF-8, lasting until the next event */
    int row, column;  /* the mouse, on the screen, from 0 */
    bool modified;    /* the mouse, with Ctrl, Alt or Shift held */
} Event;

typedef struct {
    char text[24];
} KeyName;

/* In ASCII: "n", "Space", "Ctrl-R", "Alt-d", "Shift-Left". */
KeyName key_name(Key key);
/* Appends a key to a list of keys, briefly: "n p", "←→", "Shift-↑↓". `before` is the last one, or
 * 0. */
void key_append(Text *out, Key key, Key before, Charset charset);
static inline bool key_is_arrow(Key key)
{
    return (key & ~K_SHIFT) >= K_UP && (key & ~K_SHIFT) <= K_LEFT;
}

/* Whether it is a character that can be typed into text. */
bool key_is_text(Key key);

#endif
