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
    const char *special = special_name(key & ~K_SHIFT);
    if (special)
        snprintf(name.text, sizeof name.text, "%s%s", key & K_SHIFT ? "Shift-" : "", special);
    else if (key < ' ')
        snprintf(name.text, sizeof name.text, "Ctrl-%c", key + '@');
    else
        snprintf(name.text, sizeof name.text, "%c", key < 0x80 ? key : '?');
    return name;
}

static bool is_arrow(Key key)
{
    return (key & ~K_SHIFT) >= K_UP && (key & ~K_SHIFT) <= K_LEFT;
}

void key_append(Text *out, Key key, Key before, Charset charset)
{
    static const char *const arrows[] = {"↑", "↓", "→", "←"};
    const bool pair = is_arrow(key) && is_arrow(before) && (key & K_SHIFT) == (before & K_SHIFT);
    if (!pair)
        text_printf(out, "%s%s", before ? " " : "", key & K_SHIFT ? "Shift-" : "");
    key &= ~K_SHIFT;
    if (is_arrow(key) && charset == CHARSET_UTF8)
        text_append(out, arrows[key - K_UP]);
    else
        text_printf(out, "%s%s", pair ? "/" : "", key_name(key).text);
}

bool key_is_text(Key key)
{
    return key >= ' ' && key < K_UP && (key < 0x7f || key > 0x9f);
}
