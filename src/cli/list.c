#include "cli/examples.h"
#include "cli/message.h"
#include "cli/output.h"
#include "format/report/listing.h"
#include "solve/heuristic.h"

#include <dirent.h>
#include <string.h>

typedef struct {
    bool examples;
} ListSettings;

static Status list_heuristics(void)
{
    Listing table = {.alignment = "ll"};
    for (int i = 0; i < heuristic_count_for(NULL); i++) {
        listing_cell(&table, "%s", heuristic_name(heuristic_at(i)).text);
        listing_cell(&table, "%s", heuristic_summary(heuristic_at(i)).text);
    }
    Text out = {0};
    listing_write(&out, &table, display_charset());
    listing_free(&table);
    return output_finish(NULL, &out);
}

static int is_yaml_entry(const struct dirent *entry)
{
    return strcmp(output_ending(entry->d_name), "yaml") == 0;
}

static Status list_examples(void)
{
    char *folder = examples_folder();
    struct dirent **entries = NULL;
    const int count = folder ? scandir(folder, &entries, is_yaml_entry, alphasort) : 0;
    Text out = {0};
    for (int i = 0; i < count; i++) {
        text_printf(&out, "%s/%s\n", folder, entries[i]->d_name);
        free(entries[i]);
    }
    free(entries);
    free(folder);
    if (count > 0)
        return output_finish(NULL, &out);
#ifdef STANDALONE
    return fail("cannot unpack the example shops into ~/.cache or /tmp; set XDG_CACHE_HOME to a "
                "folder that you can write to");
#else
    return fail("the example shops are not in %s", EXAMPLES_DIR);
#endif
}

static Status run_list(const Call *call)
{
    const ListSettings *settings = call->settings;
    return settings->examples ? list_examples() : list_heuristics();
}

static const Option options[] = {
    {"examples", 0, NULL, "list the paths of the bundled shops instead", option_flag,
     offsetof(ListSettings, examples), NO_LIMITS},
    {0},
};

const Command list_command = {
    .name = "list",
    .operands = "",
    .summary = "list the heuristics, or the bundled shops",
    .description = "Prints the heuristics, one a line: the name to give to -H, and then what it "
                   "does.",
    .options = options,
    .settings_size = sizeof(ListSettings),
    .run = run_list,
};
