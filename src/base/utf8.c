#include "base/utf8.h"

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
        if ((bytes[i] & 0xc0) != 0x80)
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
