#include "tui/short_name.h"

#include <string.h>

enum { LONGEST_NUMBER = 8 };

static const char *telling_end(const char *name)
{
    const char *end = name + strlen(name);
    const char *start = end;
    while (start > name && end - start < LONGEST_NUMBER && start[-1] >= '0' && start[-1] <= '9')
        start--;
    return start == end && end - name > 2 && end[-2] == ' ' ? end - 1 : start;
}

void short_name(Text *out, const char *name, int room, Charset charset)
{
    if (room < 1)
        return;
    if (display_width(name, charset) <= room) {
        display_append(out, name, room, charset);
        return;
    }
    const char *end = telling_end(name);
    const int head_room = room - (int)strlen(end);
    if (head_room >= SHORTEST_CUT)
        display_append(out, name, head_room, charset);
    if (head_room >= 0)
        display_append(out, end, room, charset);
}
