#include "tui/term/key.h"

#include <stdio.h>

static const char *special_name(Key key)
{
    static const char *const names[] = {"Up",        "Down", "Right", "Left",   "Home",
                                        "End",       "PgUp", "PgDn",  "Insert", "Delete",
                                        "Shift-Tab", "F1",   "F2"};
    switch (key) {
    case ' ':
        return "Space";
    case K_TAB:
        return "Tab";
    case K_ENTER:
        return "Enter";
    case K_ESCAPE:
        return "Esc";
    case K_BACKSPACE:
        return "Backspace";
    default:
        return key >= K_UP && key < K_UP + COUNT_OF(names) ? names[key - K_UP] : NULL;
    }
}

KeyName key_name(Key key)
{
    KeyName name;
    const char *held = key & K_ALT ? "Alt-" : key & K_SHIFT ? "Shift-" : "";
    key &= ~(K_ALT | K_SHIFT);
    if (special_name(key))
        snprintf(name.text, sizeof name.text, "%s%s", held, special_name(key));
    else if (key < ' ')
        snprintf(name.text, sizeof name.text, "%sCtrl-%c", held, key + '@');
    else
        snprintf(name.text, sizeof name.text, "%s%c", held, key < 0x80 ? key : '?');
    return name;
}

void key_append(Text *out, Key key, Key before, Charset charset)
{
    static const char *const arrows[] = {"↑", "↓", "→", "←"};
    const bool pair =
        key_is_arrow(key) && key_is_arrow(before) && (key & K_SHIFT) == (before & K_SHIFT);
    if (!pair)
        text_printf(out, "%s%s", before ? " " : "", key & K_SHIFT ? "Shift-" : "");
    key &= ~K_SHIFT;
    if (key_is_arrow(key) && charset == CHARSET_UTF8)
        text_append(out, arrows[key - K_UP]);
    else
        text_printf(out, "%s%s", pair ? "/" : "", key_name(key).text);
}

bool key_is_text(Key key)
{
    return key >= ' ' && key < K_UP && (key < 0x7f || key > 0x9f);
}
