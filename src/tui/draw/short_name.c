#include "tui/draw/short_name.h"

#include <stdbool.h>
#include <string.h>

enum { LONGEST_NUMBER = 8, ROOM_FOR_BOTH_ENDS = 12 };

/* The number or capital that ends the name, or "". The end of a size such as 40x50 is neither. */
static const char *serial_of(const char *name)
{
    const char *end = name + strlen(name);
    const char *start = end;
    while (start > name && end - start < LONGEST_NUMBER && is_digit(start[-1]))
        start--;
    if (start == end)
        return end - name > 2 && end[-2] == ' ' && end[-1] >= 'A' && end[-1] <= 'Z' ? end - 1 : end;
    return start - name > 1 && start[-1] == 'x' && is_digit(start[-2]) ? end : start;
}

/* As many of the last words as fit, or "". Only an end of a plausible size is measured. */
static const char *last_words(const char *name, int room, Charset charset)
{
    for (const char *space = strchr(name, ' '); space; space = strchr(space + 1, ' ')) {
        const bool dash =
            strncmp(space, " - ", 3) == 0 || strncmp(space, " – ", strlen(" – ")) == 0;
        if (!dash && strnlen(space, 8 * (size_t)room) < 8 * (size_t)room &&
            display_width(space + 1, charset) <= room)
            return space + 1;
    }
    return "";
}

void short_name(Text *out, const char *name, int room, Charset charset)
{
    if (room < 1)
        return;
    if (display_width(name, charset) <= room) {
        display_append(out, name, room, charset);
        return;
    }
    const char *end = room >= ROOM_FOR_BOTH_ENDS ? last_words(name, room * 3 / 5, charset) : "";
    end = *end ? end : serial_of(name);
    const int head_room = room - display_width(end, charset);
    if (head_room >= SHORTEST_CUT)
        display_append(out, name, head_room, charset);
    if (head_room >= 0)
        display_append(out, end, room, charset);
}
