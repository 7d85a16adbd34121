#include "format/yaml/scalar.h"

#include "base/utf8.h"

#include <string.h>
#include <strings.h>

bool scalar_needs_escape(CodePoint code)
{
    return code < ' ' || (code >= 0x7f && code < 0xa0) || code == 0x2028 || code == 0x2029 ||
           code == 0xfeff || code == 0xfffe || code == 0xffff;
}

static bool is_printable(const char *text)
{
    for (const char *end = text + strlen(text); text < end;) {
        if (scalar_needs_escape(utf8_decode(&text, end)))
            return false;
    }
    return true;
}

/* Whether some version of YAML would take it for a number, a date, a truth value or null. */
static bool looks_typed(const char *text)
{
    static const char *const words[] = {"true", "false", "yes", "no", "on", "off", "null"};
    for (int i = 0; i < COUNT_OF(words); i++) {
        if (strcasecmp(text, words[i]) == 0)
            return true;
    }
    const bool prefixed = text[0] == '0' && text[1] && strchr("xob", text[1]);
    const bool dated = strspn(text, "0123456789") == 4 && text[4] == '-' &&
                       text[strspn(text, "0123456789.:+-TtZz ")] == '\0';
    return prefixed || dated ||
           (is_digit(*text) && text[strspn(text, "0123456789.:_+-eETZ ")] == '\0');
}

static bool can_be_plain(const char *text)
{
    if (strchr("-+.:#&*!|<>='\"%@`~ ", *text) || strpbrk(text, ",[]{}?"))
        return false;
    const char last = text[strlen(text) - 1];
    return last != ' ' && last != ':' && !strstr(text, ": ") && !strstr(text, " #") &&
           !looks_typed(text);
}

static void write_single_quoted(Text *out, const char *text)
{
    text_append_char(out, '\'');
    for (; *text; text++) {
        if (*text == '\'')
            text_append_char(out, '\'');
        text_append_char(out, *text);
    }
    text_append_char(out, '\'');
}

static void write_double_quoted(Text *out, const char *text)
{
    text_append_char(out, '"');
    for (const char *end = text + strlen(text); text < end;) {
        const CodePoint code = utf8_decode(&text, end);
        if (code == '"' || code == '\\')
            text_printf(out, "\\%c", code);
        else if (code == '\n' || code == '\t')
            text_append(out, code == '\n' ? "\\n" : "\\t");
        else if (scalar_needs_escape(code))
            text_printf(out, "\\u%04x", code == UTF8_INVALID ? 0xfffdU : (unsigned)code);
        else
            utf8_append(out, code);
    }
    text_append_char(out, '"');
}

void scalar_write(Text *out, const char *text, Quoting quoting)
{
    if (quoting == QUOTE_NONE && can_be_plain(text) && is_printable(text))
        text_append(out, text);
    else if (quoting == QUOTE_SINGLE && is_printable(text))
        write_single_quoted(out, text);
    else
        write_double_quoted(out, text);
}

void scalar_write_machine(Text *out, const char *machine, Quoting quoting)
{
    const bool number = *machine > '0' && machine[strspn(machine, "0123456789")] == '\0';
    if (number && quoting == QUOTE_NONE)
        text_append(out, machine);
    else
        scalar_write(out, machine, quoting);
}
