#include "base/names.h"
#include "cli/input.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "format/table/tabulate.h"
#include "format/workbook/xlsx_write.h"
#include "format/yaml/yaml_shop.h"

#include <string.h>
#include <unistd.h>

typedef enum { TO_YAML, TO_CSV, TO_XLSX, TO_WHAT_THE_ENDING_SAYS } Target;

static const char *const target_names[] = {"yaml", "csv", "xlsx", NULL};

typedef struct {
    ReadOptions input;
    Target target;
    bool spreadsheet;
    const char *output;
} ConvertSettings;

/* Endings that promise a format which convert does not write. */
static bool is_other_format(const char *ending)
{
    static const char *const endings[] = {"json", "tsv", "svg", "xls", "xlsb", "xlsm", "ods"};
    for (int i = 0; i < COUNT_OF(endings); i++) {
        if (names_equal(ending, endings[i]))
            return true;
    }
    return false;
}

static bool append_table(Text *out, const ShopFile *file, Target target, bool spreadsheet,
                         Problem *problem)
{
    Notices notices = {0};
    Tabulation sheet = shop_tabulated(file->shop, &notices);
    if (file->plan)
        notices_add(&notices, "a table cannot hold the saved plan");
    for (int i = 0; i < notices.count; i++)
        notify("%s", notices.lines[i]);
    bool ok = true;
    if (target == TO_XLSX)
        ok = xlsx_write(out, &sheet, 1, problem);
    else
        tabulation_append_csv(out, &sheet,
                              spreadsheet ? csv_dialect_for_spreadsheet(file) : (CsvDialect){0});
    tabulation_free(&sheet);
    notices_free(&notices);
    return ok;
}

static Target target_of(const ConvertSettings *settings, const char *ending)
{
    if (settings->target != TO_WHAT_THE_ENDING_SAYS)
        return settings->target;
    for (int i = 0; target_names[i]; i++) {
        if (names_equal(ending, target_names[i]))
            return (Target)i;
    }
    return settings->spreadsheet && !names_equal(ending, "yml") ? TO_CSV : TO_YAML;
}

static Status run_convert(const Call *call)
{
    const ConvertSettings *settings = call->settings;
    const char *ending = output_ending(settings->output);
    const Target target = target_of(settings, ending);
    const bool to_standard = !settings->output || strcmp(settings->output, "-") == 0;
    if (settings->target == TO_WHAT_THE_ENDING_SAYS && is_other_format(ending))
        return wrong_call(call->command, "convert writes yaml, csv or xlsx, not %s", ending);
    if (settings->spreadsheet && target == TO_YAML)
        return wrong_call(call->command, "--spreadsheet goes with csv, not yaml");
    if (target == TO_XLSX && to_standard && isatty(STDOUT_FILENO))
        return wrong_call(call->command, "a workbook is not text; name a file with -o");
    Problem problem;
    if (target == TO_XLSX && !xlsx_can_write(&problem))
        return fail_with(&problem, settings->output);

    ShopFile file;
    if (output_check(settings->output, call->files[0]) != STATUS_OK ||
        (settings->input.plant &&
         output_check(settings->output, settings->input.plant) != STATUS_OK) ||
        !input_load(call->files[0], &settings->input, &file))
        return STATUS_FAILED;
    Text out = {0};
    bool ok = true;
    if (target == TO_YAML)
        yaml_write_shop(&out, &(ShopContent){file.shop, file.plan, file.plan_by}, NULL);
    else
        ok = append_table(&out, &file, target, settings->spreadsheet, &problem);
    shop_file_free(&file);
    return ok ? output_finish(settings->output, &out) : fail_with(&problem, settings->output);
}

static const Option options[] = {
    {"format", 'f', "FORMAT", "write yaml, csv or xlsx (default: by the ending of -o, or yaml)",
     option_choice, offsetof(ConvertSettings, target), .choices = target_names},
    {"spreadsheet", 0, NULL,
     "write CSV with the byte-order mark, separator and decimal sign that a spreadsheet expects",
     option_flag, offsetof(ConvertSettings, spreadsheet), NO_LIMITS},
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
    .summary = "write any input as a YAML shop file, a CSV table or a workbook",
    .description =
        "Writes the shop in FILE afresh, as YAML or as a table for a spreadsheet. YAML "
        "keeps a saved plan; comments and notes are not carried over. A table has the jobs' times, "
        "families, releases, due dates and weights, and a notice names the rest. FILE itself is "
        "never overwritten.",
    .options = options,
    .settings_size = sizeof(ConvertSettings),
    .defaults = &defaults,
    .run = run_convert,
};
