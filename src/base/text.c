#include "base/text.h"

#include <stdio.h>
#include <string.h>

static char *make_room(Text *text, size_t extra)
{
    const size_t needed = text->length + extra + 1;
    if (!text->bytes || needed > text->capacity) {
        text->capacity = MAX(MAX(needed, text->capacity * 2), 64);
        RESIZE(text->bytes, text->capacity);
    }
    return text->bytes + text->length;
}

void text_append_bytes(Text *text, const char *bytes, size_t count)
{
    char *end = make_room(text, count);
    if (count)
        memcpy(end, bytes, count);
    end[count] = '\0';
    text->length += count;
}

void text_append(Text *text, const char *string)
{
    text_append_bytes(text, string, strlen(string));
}

void text_append_char(Text *text, char byte)
{
    text_append_bytes(text, &byte, 1);
}

void text_repeat(Text *text, const char *string, int times)
{
    for (int i = 0; i < times; i++)
        text_append(text, string);
}

void text_vprintf(Text *text, const char *format, va_list arguments)
{
    enum { USUALLY_ENOUGH = 63 };
    va_list first_try;
    va_copy(first_try, arguments);
    const int count =
        vsnprintf(make_room(text, USUALLY_ENOUGH), USUALLY_ENOUGH + 1, format, first_try);
    va_end(first_try);
    if (count > USUALLY_ENOUGH)
        vsnprintf(make_room(text, (size_t)count), (size_t)count + 1, format, arguments);
    text->length += (size_t)MAX(count, 0);
    text->bytes[text->length] = '\0';
}

void text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_truncate(Text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

const char *text_string(const Text *text)
{
    return text->bytes ? text->bytes : "";
}

char *text_take(Text *text)
{
    char *contents = text->bytes ? text->bytes : NEW(char, 1);
    *text = (Text){0};
    return contents;
}

void text_free(Text *text)
{
    free(text->bytes);
    *text = (Text){0};
}

const char *plural(long count)
{
    return count == 1 ? "" : "s";
}
