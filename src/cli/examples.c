#include "cli/examples.h"

#include "base/embedded.h"
#include "base/text.h"

#include <libgen.h>

char *examples_folder(void)
{
    /* Inside the program, beside it in a build tree, or in an installed tree wherever that is. */
    static const char *const places[] = {"data/examples", "../share/flowgantt/examples"};
    char *program = realpath("/proc/self/exe", NULL);
    const char *home = program ? dirname(program) : NULL;
    char *found = embedded_unpack("examples");
    for (int i = 0; home && !found && i < COUNT_OF(places); i++) {
        Text path = {0};
        text_printf(&path, "%s/%s", home, places[i]);
        found = realpath(text_string(&path), NULL);
        text_free(&path);
    }
    free(program);
    return found ? found : realpath(EXAMPLES_DIR, NULL);
}
