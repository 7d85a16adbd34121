/* One line of text being typed. Start from `Field field = {0};` and end with field_free(). */
#ifndef TUI_PROMPT_FIELD_H
#define TUI_PROMPT_FIELD_H

#include "tui/draw/draw.h"
#include "tui/term/key.h"

typedef struct {
    Text text;
    size_t cursor; /* in bytes */
    bool selected; /* what is typed next replaces all of it */
    Text cut;      /* for Ctrl-Y */
    bool cutting;  /* the last key was a cut */
} Field;

/* Inserts at the cursor. Line breaks and tabs become spaces, and other controls are dropped. */
void field_insert(Field *field, const char *string);
/* Takes characters, pastes, Left, Right, Home, End, Backspace, Delete, and readline's Ctrl-A, B, D,
 * E, F, K, U, W and Y and Alt-B, D, F and Backspace. Returns whether the event was one of those. */
bool field_event(Field *field, const Event *event);
/* Draws it from the pen to the end of the row, and puts the terminal's cursor in it. */
void field_draw(const Field *field, Pen *pen);
void field_free(Field *field);

#endif
