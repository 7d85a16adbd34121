/* flowgantt-docs FILE prints FILE with fresh contents between each pair of comment lines
 * "BEGIN GENERATED name" and "END GENERATED". `make update-docs` runs it; it is not installed. */
#include "sections.h"
#include "cli/message.h"
#include "cli/output.h"
#include "format/file.h"
#include "format/shop_file.h"

#include <string.h>

#define BEGIN_MARK "BEGIN GENERATED "
#define END_MARK "END GENERATED"

static bool append_section(Text *out, const char *name, Problem *problem)
{
    static const struct {
        const char *name;
        void (*write)(Text *out);
    } sections[] = {
        {"synopsis", manual_synopsis},
        {"commands", manual_commands},
        {"heuristics", manual_heuristics},
        {"keys", manual_keys},
        {"bash", bash_tables},
        {"zsh", zsh_tables},
    };
    for (int i = 0; i < COUNT_OF(sections); i++) {
        if (strcmp(name, sections[i].name) == 0) {
            sections[i].write(out);
            return true;
        }
    }
    return problem_set(problem, "there is no section called '%s'", name);
}

static bool refresh(Text *out, char *lines, Problem *problem)
{
    bool inside = false;
    while (lines && *lines) {
        const char *line = strsep(&lines, "\n");
        if (inside && !strstr(line, END_MARK))
            continue;
        text_printf(out, "%s\n", line);
        const char *begin = strstr(line, BEGIN_MARK);
        inside = begin != NULL;
        if (begin && !append_section(out, begin + strlen(BEGIN_MARK), problem))
            return false;
    }
    return !inside || problem_set(problem, "a section has no " END_MARK);
}

int main(int argc, char **argv)
{
    if (argc != 2)
        return fail("usage: flowgantt-docs FILE");
    Text old = {0};
    Text fresh = {0};
    Problem problem;
    const bool refreshed =
        file_read(argv[1], MAX_FILE_BYTES, &old, &problem) && refresh(&fresh, old.bytes, &problem);
    const Status status = refreshed ? output_finish(NULL, &fresh) : fail_with(&problem, argv[1]);
    text_free(&old);
    text_free(&fresh);
    return status;
}
