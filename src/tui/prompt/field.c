#include "tui/prompt/field.h"

#include "base/utf8.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_FIELD = 4096 };

static bool continues_character(const Field *field, size_t at)
{
    return at < field->text.length && utf8_continues(field->text.bytes[at]);
}

static size_t before(const Field *field, size_t at)
{
    while (at > 0 && continues_character(field, --at))
        continue;
    return at;
}

static size_t after(const Field *field, size_t at)
{
    while (at < field->text.length && continues_character(field, ++at))
        continue;
    return at;
}

static bool is_not_space(char byte)
{
    return byte != ' ';
}

static bool is_letter_or_digit(char byte)
{
    return byte & 0x80 || isalnum((unsigned char)byte);
}

static size_t word_start(const Field *field, bool (*in_word)(char byte))
{
    size_t at = field->cursor;
    while (at > 0 && !in_word(field->text.bytes[at - 1]))
        at--;
    while (at > 0 && in_word(field->text.bytes[at - 1]))
        at--;
    return at;
}

static size_t word_end(const Field *field)
{
    size_t at = field->cursor;
    while (at < field->text.length && !is_letter_or_digit(field->text.bytes[at]))
        at++;
    while (at < field->text.length && is_letter_or_digit(field->text.bytes[at]))
        at++;
    return at;
}

static void splice(Field *field, size_t from, size_t to, const char *string)
{
    if (field->selected) {
        from = 0;
        to = field->text.length;
    }
    Text joined = {0};
    text_append_bytes(&joined, text_string(&field->text), from);
    text_append(&joined, string);
    field->cursor = joined.length;
    text_append(&joined, text_string(&field->text) + to);
    text_free(&field->text);
    field->text = joined;
}

void field_insert(Field *field, const char *string)
{
    const char *end = string + strlen(string);
    while (end > string && is_line_end(end[-1]))
        end--;
    Text clean = {0};
    while (string < end && field->text.length + clean.length < LONGEST_FIELD) {
        const CodePoint code = utf8_decode(&string, end);
        if (key_is_text(code))
            utf8_append(&clean, code);
        else if (code == '\t' || code == '\n' || code == '\r')
            text_append_char(&clean, ' ');
    }
    splice(field, field->cursor, field->cursor, text_string(&clean));
    text_free(&clean);
}

static bool move_cursor(Field *field, Key key)
{
    if (key == K_LEFT || key == CONTROL('b'))
        field->cursor = before(field, field->cursor);
    else if (key == K_RIGHT || key == CONTROL('f'))
        field->cursor = after(field, field->cursor);
    else if (key == ALT('b') || key == (K_SHIFT | K_LEFT))
        field->cursor = word_start(field, is_letter_or_digit);
    else if (key == ALT('f') || key == (K_SHIFT | K_RIGHT))
        field->cursor = word_end(field);
    else if (key == K_HOME || key == CONTROL('a'))
        field->cursor = 0;
    else if (key == K_END || key == CONTROL('e'))
        field->cursor = field->text.length;
    else
        return false;
    return true;
}

/* Cuts in a row add up, so that Ctrl-Y brings them all back. */
static void cut(Field *field, size_t from, size_t to)
{
    if (field->selected) {
        from = 0;
        to = field->text.length;
    }
    if (from == to)
        return;
    const char *earlier = field->cutting ? text_string(&field->cut) : "";
    const bool backward = from < field->cursor;
    Text joined = {0};
    text_printf(&joined, "%s%.*s%s", backward ? "" : earlier, (int)(to - from),
                field->text.bytes + from, backward ? earlier : "");
    text_free(&field->cut);
    field->cut = joined;
    splice(field, from, to, "");
}

static bool cut_text(Field *field, Key key)
{
    const size_t cursor = field->cursor;
    if (key == CONTROL('u'))
        cut(field, 0, cursor);
    else if (key == CONTROL('k'))
        cut(field, cursor, field->text.length);
    else if (key == CONTROL('w'))
        cut(field, word_start(field, is_not_space), cursor);
    else if (key == ALT(K_BACKSPACE))
        cut(field, word_start(field, is_letter_or_digit), cursor);
    else if (key == ALT('d'))
        cut(field, cursor, word_end(field));
    else
        return false;
    return true;
}

static bool change_text(Field *field, Key key)
{
    const size_t cursor = field->cursor;
    if (key == K_BACKSPACE) {
        splice(field, before(field, cursor), cursor, "");
    } else if (key == K_DELETE || key == CONTROL('d')) {
        splice(field, cursor, after(field, cursor), "");
    } else if (key == CONTROL('y')) {
        field_insert(field, text_string(&field->cut));
    } else if (key_is_text(key)) {
        Text character = {0};
        utf8_append(&character, key);
        field_insert(field, text_string(&character));
        text_free(&character);
    } else {
        return false;
    }
    return true;
}

bool field_event(Field *field, const Event *event)
{
    const Key key = event->kind == EVENT_KEY ? event->key : 0;
    const bool cuts = cut_text(field, key);
    if (event->kind == EVENT_PASTE)
        field_insert(field, event->text);
    else if (!cuts && !move_cursor(field, key) && !change_text(field, key))
        return false;
    field->cutting = cuts;
    field->selected = false;
    return true;
}

void field_draw(const Field *field, Pen *pen)
{
    const Area area = pen->area;
    const char *text = text_string(&field->text);
    Text character = {0};
    size_t first = field->cursor;
    int used = 0;
    while (first > 0) { /* as much before the cursor as leaves it in view */
        const size_t previous = before(field, first);
        text_truncate(&character, 0);
        text_append_bytes(&character, text + previous, first - previous);
        const int width = area_measure(area, text_string(&character));
        if (used + width >= pen_room(pen))
            break;
        used += width;
        first = previous;
    }
    text_free(&character);
    if (pen->row < area.height && pen_room(pen) > 0) {
        area.canvas->cursor_row = area.top + pen->row;
        area.canvas->cursor_column = area.left + pen->column + used;
    }
    pen_text(pen, field->selected ? STYLE_CURSOR : STYLE_PLAIN, text + first);
}

void field_free(Field *field)
{
    text_free(&field->text);
    text_free(&field->cut);
}
