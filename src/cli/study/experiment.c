/* flowgantt experiment: the paper's section 5. */
#include "study/experiment/experiment.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/study/present.h"
#include "cli/study/study_options.h"
#include "study/experiment/report.h"

#include <string.h>

enum { AS_TEXT, AS_SVG };
enum { MOST_SHARDS = 1000000 };
static const char *const formats[] = {"text", "svg", NULL};

typedef struct {
    ShopChoice shops;
    const char *heuristics, *output, *figures;
    int wt_replicates, format, threads;
    double time_limit;
    Shard shard; /* all zeros if not given */
    bool report;
} ExperimentSettings;

static bool option_shard(const Option *option, const char *typed, void *field, Problem *problem)
{
    (void)option;
    Shard *shard = field;
    char *index = string_clone(typed), *count = index;
    strsep(&count, "/");
    const bool read = count && parse_int(count, 1, MOST_SHARDS, &shard->count, problem) &&
                      parse_int(index, 1, shard->count, &shard->index, problem);
    free(index);
    return read || problem_set(problem, "'%s' is not I/N with I from 1 to N, such as 2/8", typed);
}

static const Option options[] = {
    SHOP_CHOICE_OPTIONS(offsetof(ExperimentSettings, shops)),
    LINEUP_OPTION(offsetof(ExperimentSettings, heuristics), "paper"),
    {"wt-replicates", 0, "N", "run the slow WT pair on only the first N shops of each cell",
     option_int, offsetof(ExperimentSettings, wt_replicates), .least = 1, .most = MAX_GRID_SHOPS},
    {"output", 'o', "FILE", "keep the runs in FILE as CSV, and resume from what it already holds",
     option_text, offsetof(ExperimentSettings, output), NO_LIMITS},
    {"shard", 0, "I/N", "run only the Ith of N parts, counting from 1, and print no report",
     option_shard, offsetof(ExperimentSettings, shard), NO_LIMITS},
    {"report", 0, NULL, "run nothing: each FILE holds runs, which are reported together",
     option_flag, offsetof(ExperimentSettings, report), NO_LIMITS},
    {"format", 0, "FORMAT", "print the report as text (the default) or svg", option_choice,
     offsetof(ExperimentSettings, format), .choices = formats},
    FIGURES_OPTION(offsetof(ExperimentSettings, figures)),
    THREADS_OPTION(offsetof(ExperimentSettings, threads)),
    TIME_LIMIT_OPTION(offsetof(ExperimentSettings, time_limit)),
    {0},
};

static void tell(const char *path, Notices *notices)
{
    for (int i = 0; i < notices->count; i++)
        notify("%s: %s", path_shown(path), notices->lines[i]);
    notices_free(notices);
}

static Status report(const ExperimentSettings *settings, const Results *results,
                     const char *opening)
{
    Findings findings = {0};
    Problem problem;
    Status status = experiment_report(&findings, results, opening, &problem)
                        ? present_findings(&findings, NULL, settings->format == AS_SVG)
                        : fail_with(&problem, NULL);
    if (status == STATUS_OK)
        status = figures_write(&findings, settings->figures);
    findings_free(&findings);
    return status;
}

static Status report_files(const Call *call, Results *results)
{
    const ExperimentSettings *settings = call->settings;
    if (call->file_count == 0)
        return wrong_call(call->command, "--report needs the FILE of runs that -o wrote");
    if (grid_is_chosen(&settings->shops) || settings->shops.read.machines || settings->heuristics ||
        settings->output || settings->shard.count > 0 || settings->wt_replicates > 0 ||
        settings->time_limit > 0)
        return wrong_call(call->command, "--report takes only files, --format and --figures");
    for (int i = 0; i < call->file_count; i++) {
        Notices notices = {0};
        Problem problem;
        const bool read = results_read(results, call->files[i], &notices, &problem);
        tell(call->files[i], &notices);
        if (!read)
            return fail_with(&problem, call->files[i]);
    }
    const Status status = figures_prepare(settings->figures);
    return status == STATUS_OK ? report(settings, results, "") : status;
}

static Status make_runs(const ExperimentSettings *settings, const Design *design, Results *results,
                        const Journal *journal)
{
    StudyProgress progress;
    Problem problem;
    const Observer watch = watch_begin(&progress, "runs", settings->threads);
    const bool ran = experiment_run(design, results, journal, &watch, &problem);
    watch_end(&progress);
    if (!ran)
        return fail_with(&problem, settings->output);
    if (!watch_stopped(&watch))
        return STATUS_OK;
    return fail("interrupted after %d run%s; %s", results->run_count, plural(results->run_count),
                journal && journal->regular ? "the same command resumes from there"
                                            : "with -o FILE, an experiment can be resumed");
}

static Status make_runs_into(const char *path, const ExperimentSettings *settings,
                             const Design *design, Results *results)
{
    Journal journal;
    Notices notices = {0};
    Problem problem;
    const bool open = journal_open(&journal, path, results, &notices, &problem);
    const bool ready =
        open && design_covers(design, results, &problem) && journal_begin(&journal, &problem);
    if (ready && results->run_count > 0)
        notices_add(&notices, "resuming after the %d run%s that it holds", results->run_count,
                    plural(results->run_count));
    if (ready)
        tell(path, &notices);
    notices_free(&notices);
    const Status status =
        ready ? make_runs(settings, design, results, &journal) : fail_with(&problem, path);
    if (open)
        journal_close(&journal);
    return status;
}

static Status conduct(const ExperimentSettings *settings, const Design *design, Results *results)
{
    const char *path = settings->shard.count > 0 && !settings->output ? "-" : settings->output;
    Status status = path ? make_runs_into(path, settings, design, results)
                         : make_runs(settings, design, results, NULL);
    if (status != STATUS_OK || settings->shard.count > 0 || (path && strcmp(path, "-") == 0))
        return status;
    Text opening = {0};
    if (design->own_count == 0) {
        text_append(&opening, "Grid: ");
        test_bed_describe(&opening, &design->grid);
        text_append(&opening, ".");
    }
    status = report(settings, results, text_string(&opening));
    text_free(&opening);
    return status;
}

/* A shop that is there already, under whatever name, is passed over. */
static Status load_shops(const Call *call, OwnShop *shops, int *count)
{
    const ExperimentSettings *settings = call->settings;
    uint64_t *digests = NEW(uint64_t, call->file_count);
    Status status = STATUS_OK;
    for (int i = 0; i < call->file_count && status == STATUS_OK; i++) {
        Shop *shop = load_for_makespan(call, call->files[i], &settings->shops.read);
        if (!shop) {
            status = STATUS_FAILED;
            break;
        }
        int twin = 0;
        for (digests[*count] = shop_digest(shop); digests[twin] != digests[*count];)
            twin++;
        if (twin == *count) {
            shops[(*count)++] = (OwnShop){call->files[i], shop};
        } else {
            notify("%s: the same shop as %s, so it counts once", call->files[i], shops[twin].name);
            shop_free(shop);
        }
    }
    free(digests);
    return status;
}

static Status check_call(const Call *call)
{
    const ExperimentSettings *settings = call->settings;
    const bool runs_only =
        settings->shard.count > 0 || (settings->output && strcmp(settings->output, "-") == 0);
    if (runs_only && (settings->figures || settings->format != AS_TEXT))
        return wrong_call(call->command, "--shard and '-o -' give runs only: make the figures "
                                         "afterwards, with --report");
    if (names_equal(output_ending(settings->output), "svg"))
        return wrong_call(call->command, "-o keeps the runs as CSV; for SVG use --figures FOLDER "
                                         "or --format svg");
    if (call->file_count > 0 && settings->wt_replicates > 0)
        return wrong_call(call->command, "files have no replicates; -H paper,-wt leaves WT out");
    return STATUS_OK;
}

static Status run_design(const Call *call, Results *results)
{
    const ExperimentSettings *settings = call->settings;
    OwnShop *shops = NEW(OwnShop, call->file_count);
    Design design = {
        .grid = test_bed_of_experiment(settings->shops.full),
        .own = shops,
        .wt_replicates = settings->wt_replicates,
        .time_limit = settings->time_limit,
        .shard = settings->shard.count > 0 ? settings->shard : (Shard){1, 1},
    };
    Status status = check_call(call);
    if (status == STATUS_OK)
        status = choose_grid(call, &settings->shops, &design.grid);
    if (status == STATUS_OK)
        status = choose_lineup(call, settings->heuristics ? settings->heuristics : "paper",
                               &design.lineup);
    if (status == STATUS_OK)
        status = load_shops(call, shops, &design.own_count);
    if (status == STATUS_OK)
        status = figures_prepare(settings->figures);
    if (status == STATUS_OK)
        status = conduct(settings, &design, results);
    for (int i = 0; i < design.own_count; i++)
        shop_free(shops[i].shop);
    free(shops);
    lineup_free(&design.lineup);
    return status;
}

static Status run(const Call *call)
{
    const ExperimentSettings *settings = call->settings;
    Results results = {0};
    const Status status =
        settings->report ? report_files(call, &results) : run_design(call, &results);
    results_free(&results);
    return status;
}

const Command experiment_command = {
    .name = "experiment",
    .operands = "[FILE...]",
    .least_files = 0,
    .most_files = INT_MAX,
    .summary = "run the paper's experiment on a test bed",
    .description =
        "Runs heuristics on many shops and reports the paper's Tables 3 to 6 and Figures 9 to 11. "
        "The shops are the FILEs, or else a grid: 5, 10, 20, 30, 40 or 50 jobs; 3, 5, 10, 15 or 20 "
        "stages; 0, 20, 40 or 60% missing; 1-5 machines a stage; one shop of each kind. --full "
        "adds "
        "100 and 200 jobs and takes 30 of each kind, which is the paper's 4,800.\n"
        "With -o, each run is written as it ends, and the same command resumes after an "
        "interruption. A shard without -o prints its runs. --report reads such files, singly or "
        "joined with cat.\n" LINEUP_DESCRIPTION,
    .options = options,
    .settings_size = sizeof(ExperimentSettings),
    .run = run,
};
