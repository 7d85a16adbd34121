/* From a terminal's bytes to events: UTF-8, the common escape sequences, the mouse and pastes.
 * ESC with a key hard behind it is one key, with Alt.
 * A byte that means nothing is dropped alone and never holds up the keys after it.
 * Start from `Input input = {0};` and end with input_free(). */
#ifndef TUI_TERM_INPUT_H
#define TUI_TERM_INPUT_H

#include "tui/term/key.h"

typedef struct {
    Text bytes;
    size_t used;
    bool pasting;
    Text paste;
    int replies; /* status reports seen; the caller resets it */
} Input;

void input_feed(Input *input, const char *bytes, size_t count);
/* Takes the next whole event. `overdue` says that the rest of an unfinished one is not coming. */
bool input_next(Input *input, bool overdue, Event *event);
/* The seconds to wait for the rest of an unfinished event; negative if there is none. */
double input_patience(const Input *input, double escape_delay);
void input_free(Input *input);

#endif
