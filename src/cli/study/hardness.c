/* flowgantt hardness: the paper's section 3. */
#include "cli/input.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/study/present.h"
#include "cli/study/study_options.h"
#include "study/hardness/report.h"

#include <string.h>

enum { AS_TEXT, AS_CSV, AS_SVG };
static const char *const formats[] = {"text", "csv", "svg", NULL};

typedef struct {
    ShopChoice shops;
    const char *output, *figures;
    int format, threads;
    bool density;
} HardnessSettings;

static const HardnessSettings defaults = {.format = NONE};

static const Option options[] = {
    SHOP_CHOICE_OPTIONS(offsetof(HardnessSettings, shops)),
    {"density", 0, NULL, "plot the share at each distance, not the share within it", option_flag,
     offsetof(HardnessSettings, density), NO_LIMITS},
    {"format", 0, "FORMAT", "text, csv or svg (default: by the output's ending, else text)",
     option_choice, offsetof(HardnessSettings, format), .choices = formats},
    {"output", 'o', "FILE", "write to FILE; if that is CSV or SVG, the text is still printed",
     option_text, offsetof(HardnessSettings, output), NO_LIMITS},
    FIGURES_OPTION(offsetof(HardnessSettings, figures)),
    THREADS_OPTION(offsetof(HardnessSettings, threads)),
    {0},
};

/* A study's results, in both their forms. */
typedef struct {
    Findings findings;
    Text csv;
} Products;

static Status interrupted(void)
{
    return fail("interrupted before every sequence was tried");
}

static Status study_shop(const Call *call, const char *path, Products *products)
{
    const HardnessSettings *settings = call->settings;
    Shop *shop = load_for_makespan(call, path, &settings->shops.read);
    if (!shop)
        return STATUS_FAILED;
    Problem problem;
    if (!hardness_check_shop(shop, &problem)) {
        shop_free(shop);
        return fail_with(&problem, path);
    }
    StudyProgress progress;
    const Observer watch = watch_begin(&progress, "shops", settings->threads);
    Census census = hardness_of_shop(shop, &watch);
    watch_end(&progress);
    if (!watch_stopped(&watch)) {
        hardness_report_shop(&products->findings, shop->name ? shop->name : input_title(path),
                             &census, settings->density);
        hardness_csv_shop(&products->csv, &census);
    }
    census_free(&census);
    shop_free(shop);
    return watch_stopped(&watch) ? interrupted() : STATUS_OK;
}

static Status study_grid(const HardnessSettings *settings, const TestBed *grid, Products *products)
{
    StudyProgress progress;
    const Observer watch = watch_begin(&progress, "shops", settings->threads);
    GridHardness hardness = hardness_of_grid(grid, &watch);
    watch_end(&progress);
    if (!watch_stopped(&watch)) {
        hardness_report_grid(&products->findings, &hardness, settings->density);
        hardness_csv_grid(&products->csv, &hardness);
    }
    grid_hardness_free(&hardness);
    return watch_stopped(&watch) ? interrupted() : STATUS_OK;
}

/* Each is tried even if another fails, since the work behind them may have been long. */
static Status present(const HardnessSettings *settings, Products *products)
{
    const int format = choose_format(settings->format, settings->output, formats, AS_TEXT);
    bool well = (format == AS_CSV ? output_finish(settings->output, &products->csv)
                                  : present_findings(&products->findings, settings->output,
                                                     format == AS_SVG)) == STATUS_OK;
    if (format != AS_TEXT && settings->output && strcmp(settings->output, "-") != 0)
        well = present_findings(&products->findings, NULL, false) == STATUS_OK && well;
    well = figures_write(&products->findings, settings->figures) == STATUS_OK && well;
    return well ? STATUS_OK : STATUS_FAILED;
}

static Status run(const Call *call)
{
    const HardnessSettings *settings = call->settings;
    const char *path = call->file_count > 0 ? call->files[0] : NULL;
    TestBed grid = test_bed_of_hardness(settings->shops.full);
    Problem problem;
    Status status = choose_grid(call, &settings->shops, &grid);
    if (status == STATUS_OK && !path && !hardness_check_grid(&grid, &problem))
        status = refuse_call(call->command, &problem);
    if (status == STATUS_OK)
        status = output_check(settings->output, path);
    if (status == STATUS_OK)
        status = figures_prepare(settings->figures);
    if (status != STATUS_OK)
        return status;

    Products products = {0};
    status = path ? study_shop(call, path, &products) : study_grid(settings, &grid, &products);
    if (status == STATUS_OK)
        status = present(settings, &products);
    findings_free(&products.findings);
    text_free(&products.csv);
    return status;
}

const Command hardness_command = {
    .name = "hardness",
    .operands = "[FILE]",
    .least_files = 0,
    .most_files = 1,
    .summary = "study how hard small shops are, by trying every sequence",
    .description =
        "Decodes every sequence, and plots how far they are from the best one: the paper's Figures "
        "1 to 5. A FILE is studied alone, and can have about 12 jobs at most.\n"
        "Without one, the shops are generated: 5 to 8 jobs; 3, 5, 10 or 15 stages; 0, 20, 40 or "
        "60% missing; and 1, 1-5, 2 or 2-4 machines a stage. The sample has 5 shops of each kind, "
        "and --full has the paper's 300.",
    .options = options,
    .settings_size = sizeof(HardnessSettings),
    .defaults = &defaults,
    .run = run,
};
