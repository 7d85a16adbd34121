#include "cli/examples.h"

#include "base/text.h"

#include <libgen.h>

char *examples_folder(void)
{
    /* Beside the program in a build tree, and then in an installed tree wherever that now is. */
    static const char *const places[] = {"data/examples", "../share/flowgantt/examples"};
    char *program = realpath("/proc/self/exe", NULL);
    const char *home = program ? dirname(program) : NULL;
    char *found = NULL;
    for (int i = 0; home && !found && i < COUNT_OF(places); i++) {
        Text path = {0};
        text_printf(&path, "%s/%s", home, places[i]);
        found = realpath(text_string(&path), NULL);
        text_free(&path);
    }
    free(program);
    return found ? found : realpath(EXAMPLES_DIR, NULL);
}
