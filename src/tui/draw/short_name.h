/* Names cut so that they can still be told apart. Names that share a beginning, such as a
 * customer, differ at the end, so given room the last words are kept too. A number or a capital at
 * the end, as in "Order 1042" or "Line B", is the last thing to go. */
#ifndef TUI_DRAW_SHORT_NAME_H
#define TUI_DRAW_SHORT_NAME_H

#include "base/display.h"

enum { SHORTEST_CUT = 3 };

/* Appends at most `room` columns, made safe; nothing if so few would tell nothing. */
void short_name(Text *out, const char *name, int room, Charset charset);

#endif
