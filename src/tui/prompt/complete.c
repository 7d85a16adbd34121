#include "tui/prompt/complete.h"

#include "base/utf8.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_NAMED = 8 };

static bool can_be_typed(const char *name)
{
    for (const char *end = name + strlen(name); name < end;)
        if (!key_is_text(utf8_decode(&name, end)))
            return false;
    return true;
}

static bool is_match(const char *name, const char *begun)
{
    const bool hidden = name[0] == '.' && (begun[0] != '.' || !name[1] ||
                                           (strcmp(name, "..") == 0 && strcmp(begun, "..") != 0));
    return !hidden && strncmp(name, begun, strlen(begun)) == 0 && can_be_typed(name);
}

/* With a slash if it is a folder. The caller frees it. */
static char *marked_name(const char *folder, const char *name)
{
    Text text = {0};
    struct stat status;
    text_printf(&text, "%s%s", folder, name);
    const bool is_folder = stat(text_string(&text), &status) == 0 && S_ISDIR(status.st_mode);
    text_truncate(&text, 0);
    text_printf(&text, "%s%s", name, is_folder ? "/" : "");
    return text_take(&text);
}

/* Never in the middle of a character. */
static void keep_shared_start(Text *shared, const char *name)
{
    size_t length = 0;
    while (length < shared->length && shared->bytes[length] == name[length])
        length++;
    while (length > 0 && utf8_continues(name[length]))
        length--;
    text_truncate(shared, length);
}

/* `folder` ends in a slash. Returns how many names match, or -1 with errno set. */
static int find_matches(const char *folder, const char *begun, Text *shared, Text *names)
{
    struct dirent **found = NULL;
    const int count = scandir(folder, &found, NULL, alphasort);
    if (count < 0)
        return -1;
    int matches = 0;
    for (int i = 0; i < count; i++) {
        if (is_match(found[i]->d_name, begun)) {
            char *name = marked_name(folder, found[i]->d_name);
            if (matches++ == 0)
                text_append(shared, name);
            keep_shared_start(shared, name);
            if (matches <= MOST_NAMED)
                text_printf(names, "%s  ", name);
            free(name);
        }
        free(found[i]);
    }
    free(found);
    return matches;
}

void complete_path(Field *field, Text *note)
{
    field->selected = field->cutting = false;
    if (strcmp(text_string(&field->text), "~") == 0 && field->cursor == 1)
        field_insert(field, "/");
    Text typed = {0}, folder = {0}, shared = {0};
    text_append_bytes(&typed, text_string(&field->text), field->cursor);
    const char *path = text_string(&typed) + strspn(text_string(&typed), " ");
    const char *slash = strrchr(path, '/');
    const char *begun = slash ? slash + 1 : path;
    const char *home = strncmp(path, "~/", 2) == 0 ? getenv("HOME") : NULL;
    path += home != NULL;
    text_printf(&folder, "%s%.*s", home ? home : slash ? "" : "./", (int)(begun - path), path);

    text_truncate(note, 0);
    const int matches = find_matches(text_string(&folder), begun, &shared, note);
    if (matches < 0)
        text_printf(note, "Cannot list %s: %s.", text_string(&folder), strerror(errno));
    else if (matches == 0)
        text_printf(note, "There is no such file in %s.", slash ? folder.bytes : "this folder");
    else
        field_insert(field, text_string(&shared) + strlen(begun));
    if (matches == 1)
        text_truncate(note, 0);
    else if (matches > MOST_NAMED)
        text_printf(note, "and %d more", matches - MOST_NAMED);
    text_free(&shared);
    text_free(&folder);
    text_free(&typed);
}
