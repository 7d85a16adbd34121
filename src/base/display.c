#include "base/display.h"

#include "base/utf8.h"

#include <langinfo.h>
#include <stdbool.h>
#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

Charset display_charset(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0 ? CHARSET_UTF8 : CHARSET_ASCII;
}

/* Controls, and the marks that reorder or break the text around them. */
static bool is_unsafe(CodePoint code)
{
    return code < 0x20 || (code >= 0x7f && code <= 0x9f) || (code >= 0x2028 && code <= 0x202e) ||
           (code >= 0x2066 && code <= 0x2069);
}

/* Terminals and curses disagree on how wide these make an emoji, which leaves stray letters on the
 * screen: the joiner, variation selectors, skin tones, and the tags of regional flags. */
static bool is_joining(CodePoint code)
{
    return code == 0x200d || (code >= 0xfe00 && code <= 0xfe0f) ||
           (code >= 0x1f3fb && code <= 0x1f3ff) || (code >= 0xe0020 && code <= 0xe007f);
}

/* Appends one character in its safe form and returns its columns. */
static int append_character(Text *out, CodePoint code, Charset charset)
{
    if (is_unsafe(code))
        code = code == '\t' || code == '\n' || code == '\r' ? ' ' : '?';
    if (code < 0x80) {
        text_append_char(out, (char)code);
        return 1;
    }
    if (charset == CHARSET_ASCII) {
        const size_t before = out->length;
        if (!utf8_append_as_ascii(out, code))
            text_printf(out, "\\u%04x", (unsigned)code);
        return (int)(out->length - before);
    }
    if (is_joining(code))
        return 0;
    /* Curses goes by wcwidth(), which only knows the characters of the locale. */
    const int columns = MB_CUR_MAX > 1 ? wcwidth((wchar_t)code) : utf8proc_charwidth(code);
    utf8_append(out, columns < 0 ? '?' : code);
    return columns < 0 ? 1 : columns;
}

/* Appends what a reader takes for one character, and returns its columns. */
static int append_grapheme(Text *out, const char **cursor, const char *end, Charset charset)
{
    CodePoint code = utf8_decode(cursor, end);
    int columns = append_character(out, code, charset);
    utf8proc_int32_t state = 0;
    while (*cursor < end && (unsigned char)**cursor >= 0x80 && code != UTF8_INVALID) {
        const char *after = *cursor;
        const CodePoint next = utf8_decode(&after, end);
        if (next == UTF8_INVALID || utf8proc_grapheme_break_stateful(code, next, &state))
            break;
        columns += append_character(out, next, charset);
        *cursor = after;
        code = next;
    }
    return columns;
}

int display_append(Text *out, const char *string, int width, Charset charset)
{
    const char *end = string + strlen(string);
    size_t cut_length = out->length;
    int cut_used = 0;
    int used = 0;
    while (string < end && width > 0) {
        used += append_grapheme(out, &string, end, charset);
        if (used > width) {
            text_truncate(out, cut_length);
            text_append(out, charset == CHARSET_ASCII ? "~" : "…");
            return cut_used + 1;
        }
        if (used < width) {
            cut_length = out->length;
            cut_used = used;
        }
    }
    return used;
}

int display_width(const char *string, Charset charset)
{
    Text scratch = {0};
    const int width = display_append(&scratch, string, ANY_WIDTH, charset);
    text_free(&scratch);
    return width;
}

void display_left(Text *out, const char *string, int width, Charset charset)
{
    text_repeat(out, " ", width - display_append(out, string, width, charset));
}

void display_right(Text *out, const char *string, int width, Charset charset)
{
    Text cut = {0};
    text_repeat(out, " ", width - display_append(&cut, string, width, charset));
    text_append(out, text_string(&cut));
    text_free(&cut);
}
