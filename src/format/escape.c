#include "format/escape.h"

#include "base/utf8.h"

#include <stdbool.h>
#include <string.h>

enum { REPLACEMENT_CHARACTER = 0xfffd };

static CodePoint next_character(const char **cursor, const char *end)
{
    const CodePoint code = utf8_decode(cursor, end);
    return code == UTF8_INVALID ? REPLACEMENT_CHARACTER : code;
}

static bool is_control(CodePoint code)
{
    return code < 0x20 || (code >= 0x7f && code <= 0x9f);
}

static bool is_spacing(CodePoint code)
{
    return code == '\t' || code == '\n' || code == '\r';
}

void escape_json(Text *out, const char *string)
{
    text_append_char(out, '"');
    for (const char *end = string + strlen(string); string < end;) {
        const CodePoint code = next_character(&string, end);
        if (code == '"' || code == '\\')
            text_printf(out, "\\%c", (char)code);
        else if (is_control(code) || code == 0x2028 || code == 0x2029)
            text_printf(out, "\\u%04x", (unsigned)code);
        else
            utf8_append(out, code);
    }
    text_append_char(out, '"');
}

static const char *xml_entity(CodePoint code)
{
    switch (code) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    case '\'':
        return "&apos;";
    default:
        return NULL;
    }
}

void escape_xml(Text *out, const char *string)
{
    for (const char *end = string + strlen(string); string < end;) {
        const CodePoint code = next_character(&string, end);
        if (xml_entity(code))
            text_append(out, xml_entity(code));
        else if (is_spacing(code))
            text_append_char(out, ' ');
        else if (is_control(code) || code == 0xfffe || code == 0xffff)
            utf8_append(out, REPLACEMENT_CHARACTER); /* XML cannot hold these in any form */
        else
            utf8_append(out, code);
    }
}

static bool looks_like_formula(const char *string)
{
    if (is_spacing(string[0]))
        return true;
    string += strspn(string, " \t\r\n");
    return string[0] && strchr("=+-@", string[0]);
}

void escape_csv(Text *out, const char *string)
{
    const char *end = string + strlen(string);
    /* Semicolons and tabs part fields in some spreadsheets. */
    const bool quoted =
        strpbrk(string, ",;\"\t\r\n") || string[0] == ' ' || (end > string && end[-1] == ' ');
    if (quoted)
        text_append_char(out, '"');
    if (looks_like_formula(string))
        text_append_char(out, '\'');
    while (string < end) {
        const CodePoint code = next_character(&string, end);
        if (code == '"')
            text_append_char(out, '"');
        utf8_append(out, is_control(code) && !is_spacing(code) ? REPLACEMENT_CHARACTER : code);
    }
    if (quoted)
        text_append_char(out, '"');
}
