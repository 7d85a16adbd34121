/* flowgantt compare: every heuristic on one shop. */
#include "cli/input.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/study/present.h"
#include "cli/study/study_options.h"
#include "format/report/caption.h"
#include "study/standings.h"

enum { AS_TEXT, AS_CSV, AS_JSON };
static const char *const formats[] = {"text", "csv", "json", NULL};
static const char *const orders[] = {"makespan", "time", "name", "tardiness", NULL};

typedef struct {
    const char *heuristics, *output;
    int format;
    int order; /* an EntryOrder, or NONE for the objective's */
    SolveOptions solve;
    ReadOptions read;
} CompareSettings;

static const CompareSettings defaults = {.heuristics = "all", .format = NONE, .order = NONE};

static const Option options[] = {
    LINEUP_OPTION(offsetof(CompareSettings, heuristics), "all"),
    {"sort", 0, "KEY", "sort by makespan, tardiness, time or name (default: the objective)",
     option_choice, offsetof(CompareSettings, order), .choices = orders},
    {"format", 0, "FORMAT", "text, csv or json (default: by the output's ending, else text)",
     option_choice, offsetof(CompareSettings, format), .choices = formats},
    OUTPUT_OPTION(offsetof(CompareSettings, output)),
    SEED_OPTION(offsetof(CompareSettings, solve.seed)),
    THREADS_OPTION(offsetof(CompareSettings, solve.threads)),
    TIME_LIMIT_OPTION(offsetof(CompareSettings, solve.time_limit)),
    INPUT_OPTIONS(offsetof(CompareSettings, read)),
    {0},
};

static void show_running(ProgressLine *line, Comparison *comparison)
{
    const Standings standings = comparison_standings(comparison, ORDER_MAKESPAN);
    const Shop *shop = standings.shop;
    const Time best =
        score_known(standings.best) ? score_figure(standings.best, shop->objective) : 0;
    progress_show(line, standings.fraction, "%d of %d heuristics, best %s", standings.ended,
                  standings.count, caption_figure(shop, best).text);
    free(standings.entries);
}

static void wait_for(Comparison *comparison)
{
    StudyProgress progress;
    const Observer watch = watch_begin(&progress, "heuristics", 0);
    while (comparison_busy(comparison)) {
        show_running(&progress.line, comparison);
        if (watch_stopped(&watch))
            comparison_cancel_all(comparison);
    }
    watch_end(&progress);
    if (watch_stopped(&watch))
        notify("interrupted: these are the results so far");
}

static Status report(const CompareSettings *settings, const Standings *standings, const char *title)
{
    Text out = {0};
    const int format = choose_format(settings->format, settings->output, formats, AS_TEXT);
    if (format == AS_CSV)
        standings_write_csv(&out, standings);
    else if (format == AS_JSON)
        standings_write_json(&out, standings);
    else
        standings_write_text(&out, standings, title, page_style(settings->output));
    Status status = output_finish(settings->output, &out);
    for (int i = 0; i < standings->count; i++)
        if (standings->entries[i].state == ENTRY_FAULTY)
            status = fail("the schedule of %s is not feasible, which is a bug in flowgantt",
                          heuristic_name(standings->entries[i].heuristic).text);
    return status;
}

static Status compare(const Call *call)
{
    const CompareSettings *settings = call->settings;
    const char *path = call->files[0];
    Shop *shop = load_scheduled(path, &settings->read);
    if (!shop)
        return STATUS_FAILED;
    Lineup lineup = {.shop = shop};
    if (choose_lineup(call, settings->heuristics, &lineup) != STATUS_OK) {
        lineup_free(&lineup);
        shop_free(shop);
        return STATUS_WRONG_CALL;
    }
    Comparison *comparison = comparison_start(shop, &lineup, &settings->solve);
    lineup_free(&lineup);
    wait_for(comparison);
    const Standings standings =
        comparison_standings(comparison, settings->order == NONE ? order_of_objective(shop)
                                                                 : (EntryOrder)settings->order);
    const Status status = report(settings, &standings, shop->name ? shop->name : input_title(path));
    free(standings.entries);
    comparison_free(comparison);
    shop_free(shop);
    return status;
}

static Status run(const Call *call)
{
    const CompareSettings *settings = call->settings;
    Lineup lineup = {0}; /* to refuse a wrong name before any file is read */
    Status status = choose_lineup(call, settings->heuristics, &lineup);
    if (status == STATUS_OK)
        status = output_check(settings->output, call->files[0]);
    if (status == STATUS_OK)
        status = compare(call);
    lineup_free(&lineup);
    return status;
}

const Command compare_command = {
    .name = "compare",
    .operands = "FILE",
    .least_files = 1,
    .most_files = 1,
    .summary = "run every heuristic on a shop, side by side",
    .description = "Lists each heuristic's makespan, its gap to the lower bound and its processor "
                   "time, and with due dates its tardiness and late jobs. Each runs on one thread, "
                   "several at once, the quick ones first. Ctrl-C "
                   "stops the slow ones and prints what there is.\n" LINEUP_DESCRIPTION,
    .options = options,
    .settings_size = sizeof(CompareSettings),
    .defaults = &defaults,
    .run = run,
};
