#include "cli/solve.h"

#include "base/clock.h"
#include "base/names.h"
#include "cli/input.h"
#include "cli/interrupt.h"
#include "cli/message.h"
#include "cli/now.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/saving.h"
#include "cli/sequence.h"
#include "format/report/caption.h"
#include "format/workbook/xlsx_write.h"
#include "solve/decode.h"
#include "solve/forecast.h"

typedef struct {
    const Shop *shop;
    ProgressLine line;
    Heuristic heuristic;
    bool may_warn; /* of a long run: once, unless it has a limit */
    Forecast forecast;
} SolveProgress;

static void show_progress(void *context, const Progress *progress)
{
    SolveProgress *shown = context;
    forecast_update(&shown->forecast, shown->heuristic, progress->fraction, clock_now());
    if (shown->may_warn && shown->forecast.seconds_left > 0) {
        shown->may_warn = false;
        progress_clear(&shown->line);
        notify(
            "this may take %.0f s or more; -H best gives a schedule in %g s, and -H bspt at once",
            shown->forecast.seconds_left, DEFAULT_SEARCH_SECONDS);
    }
    Text words = {0};
    text_append(&words, progress->phase);
    if (score_known(progress->score)) {
        text_append(&words, ", ");
        caption_score(&words, shown->shop, progress->score);
    }
    progress_show(&shown->line, progress->fraction, "%s", text_string(&words));
    text_free(&words);
}

/* The user's limit is for the whole command. So far the process has only read the shop, and
 * printing a schedule takes a little longer than that did. Only for a very large shop is this
 * noticeable. */
static double seconds_for_solving(Heuristic heuristic, const SolveOptions *options)
{
    const bool by_default =
        heuristic.kind == HEURISTIC_BEST && options->time_limit <= 0 && options->work_limit <= 0;
    const double limit = by_default ? DEFAULT_SEARCH_SECONDS : options->time_limit;
    return MAX(limit - 2.5 * clock_thread_time(), limit / 2);
}

/* `best` improves the `held` plan, if there is one. */
static Run *run_heuristic(const Shop *shop, const SolveRequest *request, const Plan *held)
{
    const Heuristic heuristic = heuristic_chosen(request->heuristic);
    SolveProgress shown = {shop, progress_begin(), heuristic, request->solve.time_limit <= 0, {0}};
    SolveOptions options = request->solve;
    options.time_limit = seconds_for_solving(heuristic, &options);
    options.start = heuristic.kind == HEURISTIC_BEST ? held : NULL;
    options.stop = interrupt_catch();
    options.on_progress = show_progress;
    options.context = &shown;
    Run *run = solve(shop, heuristic, &options);
    interrupt_release();
    progress_clear(&shown.line);
    if (run->stopped)
        notify("%s was cut short by %s; this is its best schedule so far",
               heuristic_title(heuristic).text,
               atomic_load(options.stop) ? "Ctrl-C" : "the time limit");
    return run;
}

static Run *run_sequence(const Shop *shop, const SolveRequest *request)
{
    Problem problem;
    Plan *plan = sequence_parse(request->sequence, shop,
                                request->backward ? PLAN_BACKWARD : PLAN_FORWARD, &problem);
    if (!plan) {
        fail_with(&problem, NULL);
        return NULL;
    }
    Run *run = run_of_plan(shop, plan, "the given sequence");
    plan_free(plan);
    return run;
}

static Run *run_saved(const Shop *shop, const Plan *plan)
{
    return run_of_plan(shop, plan, "the saved file");
}

/* People hold the saved plan, so it stands unless the new one is better or was asked for by name.
 */
static Run *run_again(const Shop *shop, const SolveRequest *request, const Plan *held)
{
    Run *run = run_heuristic(shop, request, held);
    if (!request->heuristic.given && !score_better(run->score, decode_score(shop, held))) {
        run_free(run);
        run = run_saved(shop, held);
    }
    now_tell_impact(shop, held, run->plan);
    return run;
}

/* NULL after reporting a failure. */
static Run *make_run(const char *path, const Shop *shop, const Plan *saved,
                     const SolveRequest *request)
{
    if (request->sequence)
        return run_sequence(shop, request);
    if (saved && request->now)
        return run_again(shop, request, saved);
    if (!saved || request->heuristic.given)
        return run_heuristic(shop, request, NULL);
    notify("%s: this is the plan saved in the file; -H NAME plans afresh", path_shown(path));
    return run_saved(shop, saved);
}

/* One call of solve, once its file is loaded. */
typedef struct {
    const char *path;
    const SolveRequest *request;
    Text original; /* the file's bytes, for --save */
    ShopFile file;
} SolveInput;

static Status save_run(const SolveInput *input, const Shop *whole, const Run *run)
{
    const Label name = heuristic_name(run->heuristic);
    const char *by = input->request->sequence ? "hand"
                     : run->given             ? input->file.plan_by
                                              : name.text;
    const Status status = saving_finish(input->path, &input->original, &input->file,
                                        (ShopContent){whole, run->plan, by});
    if (status == STATUS_OK)
        notify("%s: the plan is saved", input->path);
    return status;
}

/* The result is printed even if it cannot be saved, and saved even if it cannot be printed. */
static Status deliver(const SolveInput *input, const Shop *whole, const Shop *shop, const Run *run)
{
    const SolveRequest *request = input->request;
    const OutputStyle style = output_style(request->output);
    const Report report = {
        .shop = shop,
        .run = run,
        .title = input_title(input->path),
        .trace = request->trace,
        .width = request->width ? request->width : style.width,
        .charset = request->ascii ? CHARSET_ASCII : style.charset,
        .colour = style.colour,
        .unfolded = request->unfolded,
        .csv =
            request->for_spreadsheet ? csv_dialect_for_spreadsheet(&input->file) : (CsvDialect){0},
    };
    Text text = {0};
    Problem problem;
    if (!report_write(&text, &report, request->format.format, &problem)) {
        text_free(&text);
        return fail_with(&problem, NULL);
    }
    const Status saved = request->save ? save_run(input, whole, run) : STATUS_OK;
    return output_finish(request->output, &text) == STATUS_OK ? saved : STATUS_FAILED;
}

static Status solve_input(const SolveInput *input)
{
    const SolveRequest *request = input->request;
    Replanned moved = {0};
    if ((request->save && saving_check(input->path, &input->file) != STATUS_OK) ||
        (request->now && !now_move(input->path, &input->file, request->now, &moved)))
        return STATUS_FAILED;
    ShopFile current = input->file; /* borrowed */
    if (request->now) {
        current.shop = moved.shop;
        current.plan = moved.plan;
    }
    Shop *shop = input_scheduled(input->path, &current);
    Run *run = make_run(input->path, shop, current.plan, request);
    const Status status = run ? deliver(input, current.shop, shop, run) : STATUS_FAILED;
    if (run)
        run_free(run);
    shop_free(shop);
    replanned_free(&moved);
    return status;
}

Status solve_and_report(const char *path, const SolveRequest *request)
{
    SolveInput input = {.path = path, .request = request};
    Status status = STATUS_FAILED;
    if (output_check(request->output, path) == STATUS_OK &&
        (!request->input.plant ||
         output_check(request->output, request->input.plant) == STATUS_OK) &&
        (!request->save || saving_begin(path, &input.original) == STATUS_OK) &&
        input_load(path, &request->input, &input.file)) {
        status = solve_input(&input);
        shop_file_free(&input.file);
    }
    text_free(&input.original);
    return status;
}

static bool option_format(const Option *option, const char *typed, void *field, Problem *problem)
{
    (void)option;
    FormatChoice *choice = field;
    choice->given = report_format_parse(typed, &choice->format, problem);
    return choice->given;
}

/* Takes the format from the output's ending, unless it is given. Other endings get text, except
 * for a shop file's: writing a report there is surely a slip. */
static bool settle_format(SolveRequest *request, Problem *problem)
{
    const char *ending = output_ending(request->output);
    if (request->format.given || report_format_parse(ending, &request->format.format, problem))
        return true;
    if (!names_equal(ending, "yaml") && !names_equal(ending, "yml"))
        return true;
    problem_set(problem, "'%s' is named like a shop file, but solve writes a report",
                request->output);
    return problem_advise(problem,
                          "End the name in .txt, .json, .csv, .svg, .html or .xlsx, or give "
                          "--format. To put the plan into the shop file, use --save.");
}

static Status run_solve(const Call *call)
{
    SolveRequest request = *(const SolveRequest *)call->settings;
    Problem problem;
    if (!settle_format(&request, &problem))
        return refuse_call(call->command, &problem);
    const ReportFormat format = request.format.format;
    if (request.trace && format != REPORT_TEXT && format != REPORT_JSON)
        return wrong_call(call->command, "--trace goes with text or json, not %s",
                          report_format_names[format]);
    if (request.sequence && request.heuristic.given)
        return wrong_call(call->command, "give --sequence or --heuristic, not both");
    if (request.backward && !request.sequence)
        return wrong_call(call->command, "--backward goes with --sequence; a heuristic decodes "
                                         "backward with a b rule, as in -H neh:blpt");
    if (request.for_spreadsheet && format != REPORT_CSV)
        return wrong_call(call->command, "--spreadsheet goes with csv, not %s",
                          report_format_names[format]);
    if (format == REPORT_XLSX && output_is_terminal(request.output))
        return wrong_call(call->command, "a workbook is not for a terminal; give -o FILE.xlsx");
    if (format == REPORT_XLSX && !xlsx_can_write(&problem))
        return fail_with(&problem, NULL);
    return solve_and_report(call->files[0], &request);
}

#define AT(field) offsetof(SolveRequest, field)

static const Option options[] = {
    HEURISTIC_OPTION(AT(heuristic)),
    {"format", 'f', "FORMAT",
     "write text, json, csv, svg, html or xlsx (default: by the ending of -o, or text)",
     option_format, AT(format), .choices = report_format_names},
    OUTPUT_OPTION(AT(output)),
    {"trace", 0, NULL, "show every step and the positions that it tries (text and json)",
     option_flag, AT(trace), NO_LIMITS},
    {"sequence", 0, "A,B,C", "schedule the jobs in this order, by name or by number", option_text,
     AT(sequence), NO_LIMITS},
    {"backward", 0, NULL, "decode --sequence backward, from the last stage", option_flag,
     AT(backward), NO_LIMITS},
    {"now", 0, "MOMENT",
     "fix what the saved plan has begun by MOMENT and plan the rest again: 'tue 10:00', +8h, a "
     "date and time, or clock for this computer's",
     option_text, AT(now), NO_LIMITS},
    {"save", 0, NULL, "write the plan, and what --now fixed, into FILE", option_flag, AT(save),
     NO_LIMITS},
    {"spreadsheet", 0, NULL,
     "write CSV with a byte-order mark, and the separator and decimal sign of the input or the "
     "locale",
     option_flag, AT(for_spreadsheet), NO_LIMITS},
    {"no-fold", 0, NULL, "give nights and weekends their full width in charts", option_flag,
     AT(unfolded), NO_LIMITS},
    {"width", 0, "COLUMNS", "fit text to COLUMNS (default: the terminal's, or 80)", option_int,
     AT(width), .least = 30, .most = 10000},
    ASCII_OPTION(AT(ascii)),
    SOLVE_OPTIONS(AT(solve)),
    INPUT_OPTIONS(AT(input)),
    {0},
};

const Command solve_command = {
    .name = "solve",
    .operands = "FILE",
    .least_files = 1,
    .most_files = 1,
    .summary = "print one schedule as text, JSON, CSV, SVG, HTML or a workbook",
    .description =
        "Schedules the shop in FILE and prints the result. A plan saved in FILE is shown "
        "as it is, unless a heuristic, a sequence or --now is given. Ctrl-C stops a heuristic "
        "and prints its best schedule so far.\n"
        "For the best schedule use -H best, with a longer --time-limit if you can "
        "wait.",
    .options = options,
    .settings_size = sizeof(SolveRequest),
    .run = run_solve,
};
