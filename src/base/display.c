#include "base/display.h"

#include "base/utf8.h"

#include <langinfo.h>
#include <stdbool.h>
#include <string.h>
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

static void append_as_ascii(Text *out, CodePoint code)
{
    /* U+00C0 to U+017F without their accents; a space marks those with no single letter. */
    static const char plain[] = "AAAAAA CEEEEIIIIDNOOOOOxOUUUUY  aaaaaa ceeeeiiiidnooooo/ouuuuy y"
                                "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi  JjKkkLlLlLlL"
                                "lLlNnNnNnnNnOoOoOo  RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    static const struct {
        CodePoint code;
        const char *ascii;
    } others[] = {{0xa0, " "},   {0xb5, "u"},    {0xb7, "-"},    {0xc6, "AE"},    {0xdf, "ss"},
                  {0xe6, "ae"},  {0x152, "OE"},  {0x153, "oe"},  {0x2013, "-"},   {0x2014, "-"},
                  {0x2018, "'"}, {0x2019, "'"},  {0x201c, "\""}, {0x201d, "\""},  {0x2026, "..."},
                  {0x2212, "-"}, {0x2190, "<-"}, {0x2192, "->"}, {0x20ac, "EUR"}, {0xb1, "+-"}};
    if (code >= 0xc0 && code <= 0x17f && plain[code - 0xc0] != ' ') {
        text_append_char(out, plain[code - 0xc0]);
        return;
    }
    if (code >= 0x300 && code <= 0x36f)
        return;
    for (int i = 0; i < COUNT_OF(others); i++) {
        if (others[i].code == code) {
            text_append(out, others[i].ascii);
            return;
        }
    }
    text_printf(out, "\\u%04x", (unsigned)code);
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
        append_as_ascii(out, code);
        return (int)(out->length - before);
    }
    const int columns = wcwidth((wchar_t)code);
    utf8_append(out, columns < 0 && MB_CUR_MAX > 1 ? '?' : code);
    return columns < 0 ? 1 : columns;
}

int display_append(Text *out, const char *string, int width, Charset charset)
{
    const char *end = string + strlen(string);
    size_t cut_length = out->length;
    int cut_used = 0;
    int used = 0;
    while (string < end && width > 0) {
        used += append_character(out, utf8_decode(&string, end), charset);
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
