#include "base/names.h"
#include "cli/input.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "format/table/csv_write.h"
#include "format/yaml/yaml_shop.h"

typedef enum { TO_YAML, TO_CSV, TO_WHAT_THE_ENDING_SAYS } Target;

static const char *const target_names[] = {"yaml", "csv", NULL};

typedef struct {
    ReadOptions input;
    Target target;
    const char *output;
} ConvertSettings;

/* Endings that promise a format which convert does not write. */
static bool is_other_format(const char *ending)
{
    static const char *const endings[] = {"json", "tsv", "svg", "xls", "xlsx", "ods"};
    for (int i = 0; i < COUNT_OF(endings); i++) {
        if (names_equal(ending, endings[i]))
            return true;
    }
    return false;
}

static void append_csv(Text *out, const ShopFile *file)
{
    Notices notices = {0};
    csv_write_shop(out, file->shop, &notices);
    if (file->plan)
        notices_add(&notices, "a table cannot hold the saved plan");
    for (int i = 0; i < notices.count; i++)
        notify("%s", notices.lines[i]);
    notices_free(&notices);
}

static Status run_convert(const Call *call)
{
    const ConvertSettings *settings = call->settings;
    const char *ending = output_ending(settings->output);
    Target target = settings->target;
    if (target == TO_WHAT_THE_ENDING_SAYS && is_other_format(ending))
        return wrong_call(call->command, "convert writes yaml or csv, not %s", ending);
    if (target == TO_WHAT_THE_ENDING_SAYS)
        target = names_equal(ending, "csv") ? TO_CSV : TO_YAML;

    ShopFile file;
    if (output_check(settings->output, call->files[0]) != STATUS_OK ||
        !input_load(call->files[0], &settings->input, &file))
        return STATUS_FAILED;
    Text out = {0};
    if (target == TO_CSV)
        append_csv(&out, &file);
    else
        yaml_write_shop(&out, &(ShopContent){file.shop, file.plan, file.plan_by}, NULL);
    shop_file_free(&file);
    return output_finish(settings->output, &out);
}

static const Option options[] = {
    {"format", 'f', "FORMAT", "write yaml or csv (default: by the ending of -o, or yaml)",
     option_choice, offsetof(ConvertSettings, target), .choices = target_names},
    OUTPUT_OPTION(offsetof(ConvertSettings, output)),
    INPUT_OPTIONS(offsetof(ConvertSettings, input)),
    {0},
};

static const ConvertSettings defaults = {.target = TO_WHAT_THE_ENDING_SAYS};

const Command convert_command = {
    .name = "convert",
    .operands = "FILE",
    .least_files = 1,
    .most_files = 1,
    .summary = "write any input as a YAML shop file or a CSV table",
    .description = "Writes the shop in FILE afresh, as YAML or as a table for a spreadsheet. YAML "
                   "keeps a saved plan; comments and notes are not carried over. FILE itself is "
                   "never overwritten.",
    .options = options,
    .settings_size = sizeof(ConvertSettings),
    .defaults = &defaults,
    .run = run_convert,
};
