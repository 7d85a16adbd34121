#include "cli/input.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "format/read.h"
#include "format/report/prose.h"
#include "format/report/survey.h"
#include "solve/decode.h"

static bool append_summary(Text *out, const Report *page, const char *path, const ShopFile *file,
                           Problem *problem)
{
    Schedule *saved = file->plan ? decode_checked(page->shop, file->plan, problem) : NULL;
    if (file->plan && !saved)
        return false;
    prose_paragraph(out, page, 0, "%s is a valid shop (%s).", path_shown(path),
                    input_format_name(file->format));
    survey_shop(out, page, saved);
    if (file->preview.column_count > 0)
        text_append(out, "\nThe table, column by column\n");
    table_preview_describe(out, &file->preview, page->charset);
    schedule_free(saved);
    return true;
}

static Status run_check(const Call *call)
{
    const char *path = call->files[0];
    ShopFile file;
    if (!input_load(path, call->settings, &file))
        return STATUS_FAILED;
    Shop *shop = input_scheduled(path, &file);
    const OutputStyle style = output_style(NULL);
    const Report page = {
        .shop = shop, .title = input_title(path), .width = style.width, .charset = style.charset};
    Text out = {0};
    Problem problem;
    const Status status = append_summary(&out, &page, path, &file, &problem)
                              ? output_finish(NULL, &out)
                              : fail_with(&problem, path);
    text_free(&out);
    shop_free(shop);
    shop_file_free(&file);
    return status;
}

static const Option options[] = {INPUT_OPTIONS(0), {0}};

const Command check_command = {
    .name = "check",
    .operands = "FILE",
    .least_files = 1,
    .most_files = 1,
    .summary = "validate a shop and summarise it",
    .description = "Reads FILE and says what is wrong with it, or else prints its size, each "
                   "stage's load, the bottleneck and a lower bound on the makespan. For a plant it "
                   "also names what no plan can mend, such as an order that is late even alone.",
    .options = options,
    .settings_size = sizeof(ReadOptions),
    .run = run_check,
};
