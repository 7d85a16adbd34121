#include "cli/examples.h"
#include "cli/message.h"
#include "cli/solve.h"
#include "tui/tui.h"

#include <unistd.h>

typedef struct {
    SolveRequest request;
    bool read_only, no_mouse;
} ViewSettings;

static Status open_viewer(const char *path, const ViewSettings *settings)
{
    const SolveRequest *request = &settings->request;
    char *examples = examples_folder();
    const TuiOptions options = {
        .path = path,
        .read = request->input,
        .heuristic = heuristic_chosen(request->heuristic),
        .heuristic_given = request->heuristic.given,
        .solve = request->solve,
        .read_only = settings->read_only,
        .no_mouse = settings->no_mouse,
        .ascii = request->ascii,
        .examples = examples,
    };
    const Status status = (Status)tui_run(&options);
    free(examples);
    return status;
}

static Status run_view(const Call *call)
{
    const ViewSettings *settings = call->settings;
    const char *path = call->file_count ? call->files[0] : NULL;
    if (isatty(STDOUT_FILENO))
        return open_viewer(path, settings);
    if (!path)
        return wrong_call(call->command, "no FILE is given, and no terminal to pick one on");
    return solve_and_report(path, &settings->request);
}

#define AT(field) offsetof(ViewSettings, field)

static const Option options[] = {
    HEURISTIC_OPTION(AT(request.heuristic)),
    {"read-only", 0, NULL, "never write to FILE", option_flag, AT(read_only), NO_LIMITS},
    {"no-mouse", 0, NULL, "leave the mouse to the terminal", option_flag, AT(no_mouse), NO_LIMITS},
    ASCII_OPTION(AT(request.ascii)),
    SOLVE_OPTIONS(AT(request.solve)),
    INPUT_OPTIONS(AT(request.input)),
    {0},
};

const Command view_command = {
    .operands = "[FILE]",
    .most_files = 1,
    .summary = "open a shop in the viewer",
    .description =
        "Opens the shop in FILE on a live Gantt chart, where you can step through a "
        "heuristic and try changes. FILE is YAML, JSON, a table (CSV, TSV, .xlsx), or benchmark "
        "text; - is standard input. With no FILE it offers the shops in this folder, the "
        "bundled examples and a new shop. When standard output is not a terminal it "
        "prints what solve would.",
    .options = options,
    .settings_size = sizeof(ViewSettings),
    .run = run_view,
};
