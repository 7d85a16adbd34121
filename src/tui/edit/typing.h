/* Asking for one value of a plant at the foot of the screen, and committing it. */
#ifndef TUI_EDIT_TYPING_H
#define TUI_EDIT_TYPING_H

#include "desk/values/setup_table.h"
#include "tui/app/app.h"

/* `typed` begins the answer. With NULL it starts from the value, and one of two just switches. */
Redraw ask_setting(App *app, Setting setting, const char *typed);
Redraw clear_setting(App *app, Setting setting);
/* What the value means and how to type it, in a line. */
const char *setting_advice(const Shop *shop, Setting setting);
/* Whether the value differs from the baseline's. */
bool setting_changed(const Desk *desk, Setting setting);
/* The digit or the paste with which an event begins a value, or NULL. `digit` is scratch. */
const char *typed_by(const Event *event, char digit[2]);

#endif
