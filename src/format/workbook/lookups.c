#include "format/workbook/lookups.h"

#include "base/names.h"
#include "base/utf8.h"

#include <string.h>

enum { ESCAPE_LENGTH = 7, MAX_STRINGS = 1 << 23, MAX_STYLES = 1 << 16 };

static CodePoint escaped_unit(const char *text)
{
    const bool escape = text[0] == '_' && text[1] == 'x' &&
                        strspn(text + 2, "0123456789abcdefABCDEF") == 4 && text[6] == '_';
    return escape ? (CodePoint)strtol(text + 2, NULL, 16) : UTF8_INVALID;
}

void append_stored_text(Text *out, const char *stored)
{
    while (*stored) {
        CodePoint code = escaped_unit(stored);
        if (code == UTF8_INVALID) {
            text_append_char(out, *stored++);
            continue;
        }
        stored += ESCAPE_LENGTH;
        const CodePoint next = escaped_unit(stored);
        if (code >= 0xd800 && code < 0xdc00 && next >= 0xdc00 && next <= 0xdfff) {
            code = 0x10000 + ((code - 0xd800) << 10) + (next - 0xdc00);
            stored += ESCAPE_LENGTH;
        }
        utf8_append(out, code == 0 || (code >= 0xd800 && code <= 0xdfff) ? 0xfffd : code);
    }
}

typedef struct {
    Lookups *lookups;
    Problem *problem;
    size_t start;
    bool phonetic; /* in a guide to pronunciation, which is not part of the text */
} StringReading;

static bool open_in_strings(void *context, const char *name, const char *const *attributes)
{
    (void)attributes;
    ((StringReading *)context)->phonetic |= strcmp(name, "rPh") == 0;
    return true;
}

static bool close_in_strings(void *context, const char *name, const char *text)
{
    StringReading *reading = context;
    Lookups *lookups = reading->lookups;
    if (strcmp(name, "t") == 0 && !reading->phonetic) {
        append_stored_text(&lookups->strings, text);
    } else if (strcmp(name, "rPh") == 0) {
        reading->phonetic = false;
    } else if (strcmp(name, "si") == 0) {
        if (lookups->string_count == MAX_STRINGS)
            return refuse_large_workbook(reading->problem, "it has millions of texts");
        RESERVE(lookups->string_starts, lookups->string_capacity, lookups->string_count + 1);
        lookups->string_starts[lookups->string_count++] = (int)reading->start;
        text_append_bytes(&lookups->strings, "", 1);
        reading->start = lookups->strings.length;
    }
    return true;
}

bool lookups_read_strings(Lookups *lookups, Package *package, const char *part, Problem *problem)
{
    StringReading reading = {.lookups = lookups, .problem = problem};
    return package_parse(package, part, (XmlHandler){open_in_strings, close_in_strings, &reading});
}

typedef struct {
    Lookups *lookups;
    NameIndex custom_ids;
    NumberFormat *custom;
    int custom_count, custom_capacity;
    bool in_cell_styles;
} StyleReading;

static bool open_in_styles(void *context, const char *name, const char *const *attributes)
{
    StyleReading *reading = context;
    Lookups *lookups = reading->lookups;
    const char *id = xml_attribute(attributes, "numFmtId");
    if (strcmp(name, "cellXfs") == 0) {
        reading->in_cell_styles = true;
    } else if (strcmp(name, "numFmt") == 0 && reading->custom_count < MAX_STYLES) {
        name_index_add(&reading->custom_ids, id, reading->custom_count);
        RESERVE(reading->custom, reading->custom_capacity, reading->custom_count + 1);
        reading->custom[reading->custom_count++] =
            number_format_of_code(xml_attribute(attributes, "formatCode"));
    } else if (strcmp(name, "xf") == 0 && reading->in_cell_styles &&
               lookups->style_count < MAX_STYLES) {
        const int custom = name_index_find(&reading->custom_ids, id);
        RESERVE(lookups->styles, lookups->style_capacity, lookups->style_count + 1);
        lookups->styles[lookups->style_count++] =
            custom >= 0 ? reading->custom[custom] : number_format_built_in(xml_number(id));
    }
    return true;
}

static bool close_in_styles(void *context, const char *name, const char *text)
{
    (void)text;
    ((StyleReading *)context)->in_cell_styles &= strcmp(name, "cellXfs") != 0;
    return true;
}

bool lookups_read_styles(Lookups *lookups, Package *package, const char *part)
{
    StyleReading reading = {.lookups = lookups};
    const bool ok =
        package_parse(package, part, (XmlHandler){open_in_styles, close_in_styles, &reading});
    name_index_free(&reading.custom_ids);
    free(reading.custom);
    return ok;
}

void lookups_free(Lookups *lookups)
{
    text_free(&lookups->strings);
    free(lookups->string_starts);
    free(lookups->styles);
    *lookups = (Lookups){0};
}
