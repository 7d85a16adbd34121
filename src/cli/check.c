#include "cli/input.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "format/read.h"
#include "format/report/caption.h"
#include "format/report/listing.h"
#include "format/report/prose.h"
#include "solve/bound.h"
#include "solve/decode.h"

static void append_stages(Text *out, const Report *page)
{
    static const char *const headings[] = {"stage", "machines",  "jobs", "skips",
                                           "load",  "a machine", ""};
    const Shop *shop = page->shop;
    const StageIndex bottleneck = shop_bottleneck(shop);
    Listing table = {.alignment = "lrrrrrl", .most_width = page->width};
    for (int i = 0; i < COUNT_OF(headings); i++)
        listing_cell(&table, "%s", headings[i]);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const int machines = shop->stages[k].machine_count;
        const int visitors = shop_stage_visitors(shop, k);
        const Time load = shop_stage_load(shop, k);
        const double share = (double)load / (double)TIME_UNIT / machines;
        listing_cell(&table, "%s", shop->stages[k].name);
        listing_cell(&table, "%d", machines);
        listing_cell(&table, "%d", visitors);
        listing_cell(&table, "%d", shop->job_count - visitors);
        listing_cell(&table, "%s", time_text(load).text);
        listing_cell(&table, share < 1 ? "%.3g" : "%.1f", share);
        listing_cell(&table, "%s", k == bottleneck && load > 0 ? "bottleneck" : "");
    }
    listing_write(out, &table, page->charset);
    listing_free(&table);
}

static void append_figure(Text *out, const Report *page, const char *lead, Time time)
{
    Text figure = {0};
    caption_time(&figure, page->shop, time);
    prose_paragraph(out, page, 0, "%s %s.", lead, text_string(&figure));
    text_free(&figure);
}

static void append_summary(Text *out, const Report *page, const char *path, InputFormat format)
{
    prose_paragraph(out, page, 0, "%s is a valid shop (%s).", path_shown(path),
                    input_format_name(format));
    prose_title(out, page);
    text_append_char(out, '\n');
    append_stages(out, page);
    text_append_char(out, '\n');
    append_figure(out, page, "No schedule is shorter than the lower bound,",
                  bound_of_shop(page->shop).makespan);
}

static bool append_saved_plan(Text *out, const Report *page, const Plan *plan, Problem *problem)
{
    Schedule *schedule = decode_checked(page->shop, plan, problem);
    if (!schedule)
        return false;
    append_figure(out, page, "The saved plan has makespan", schedule->makespan);
    schedule_free(schedule);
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
    append_summary(&out, &page, path, file.format);
    const Status status = !file.plan || append_saved_plan(&out, &page, file.plan, &problem)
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
                   "stage's load, the bottleneck and a lower bound on the makespan.",
    .options = options,
    .settings_size = sizeof(ReadOptions),
    .run = run_check,
};
