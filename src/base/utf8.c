#include "base/utf8.h"

#include <utf8proc.h>

CodePoint utf8_decode(const char **cursor, const char *end)
{
    static const CodePoint smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xc2 || bytes[0] > 0xf4)
        return UTF8_INVALID;
    const int more = bytes[0] < 0xe0 ? 1 : bytes[0] < 0xf0 ? 2 : 3;
    if (end - *cursor < more)
        return UTF8_INVALID;
    CodePoint code = bytes[0] & (0x3f >> more);
    for (int i = 1; i <= more; i++) {
        if (!utf8_continues(bytes[i]))
            return UTF8_INVALID;
        code = code << 6 | (bytes[i] & 0x3f);
    }
    if (code < smallest[more] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
        return UTF8_INVALID;
    *cursor += more;
    return code;
}

void utf8_append(Text *text, CodePoint code)
{
    static const int lead[] = {0, 0xc0, 0xe0, 0xf0};
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text_append_char(text, (char)(lead[more] | code >> (6 * more)));
    for (int i = more - 1; i >= 0; i--)
        text_append_char(text, (char)(0x80 | (code >> (6 * i) & 0x3f)));
}

static bool is_accent(CodePoint code)
{
    return code >= 0x300 && code <= 0x36f;
}

/* For characters that Unicode does not take apart into ASCII. */
static const char *stand_in(CodePoint code)
{
    static const struct {
        CodePoint code;
        const char *ascii;
    } known[] = {{0xb1, "+-"},   {0xb5, "u"},     {0xb7, "-"},    {0xc6, "AE"},   {0xd0, "D"},
                 {0xd7, "x"},    {0xd8, "O"},     {0xdf, "ss"},   {0xe6, "ae"},   {0xf0, "d"},
                 {0xf7, "/"},    {0xf8, "o"},     {0x110, "D"},   {0x111, "d"},   {0x126, "H"},
                 {0x127, "h"},   {0x131, "i"},    {0x138, "k"},   {0x13f, "L"},   {0x140, "l"},
                 {0x141, "L"},   {0x142, "l"},    {0x149, "n"},   {0x14a, "N"},   {0x14b, "n"},
                 {0x152, "OE"},  {0x153, "oe"},   {0x166, "T"},   {0x167, "t"},   {0x2013, "-"},
                 {0x2014, "-"},  {0x2018, "'"},   {0x2019, "'"},  {0x201c, "\""}, {0x201d, "\""},
                 {0x201e, "\""}, {0x20ac, "EUR"}, {0x2190, "<-"}, {0x2192, "->"}, {0x2212, "-"}};
    for (int i = 0; i < COUNT_OF(known); i++) {
        if (known[i].code == code)
            return known[i].ascii;
    }
    return NULL;
}

bool utf8_append_as_ascii(Text *text, CodePoint code)
{
    const char *ascii = code < 0x80 ? NULL : stand_in(code);
    if (ascii) {
        text_append(text, ascii);
        return true;
    }
    CodePoint parts[4];
    int boundary = 0;
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        code, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, &boundary);
    if (count < 1 || count > COUNT_OF(parts))
        return false;
    /* An accent goes only with a letter: "not equal" comes apart into "=" and a stroke. */
    const bool letter = utf8proc_tolower(parts[0]) != utf8proc_toupper(parts[0]);
    for (int i = 0; i < count; i++) {
        if (parts[i] >= 0x80 && !(is_accent(parts[i]) && (letter || is_accent(code))))
            return false;
    }
    for (int i = 0; i < count; i++) {
        if (parts[i] < 0x80)
            text_append_char(text, (char)parts[i]);
    }
    return true;
}
