#include "tui/tui.h"

#include "tui/app/app.h"
#include "tui/app/feature.h"
#include "tui/app/loop.h"
#include "tui/opening.h"
#include "tui/picker.h"
#include "tui/term/terminal.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>

static int print_problem(const Problem *problem, const char *file)
{
    Text text = {0};
    problem_describe(&text, problem, file, display_charset());
    fputs(text_string(&text), stderr);
    text_free(&text);
    return EXIT_FAILURE;
}

static void shut_down(App *app, bool abrupt)
{
    while (app->open.count > 0)
        app_pop(app);
    app_sweep(app);
    for (const Feature *const *feature = features; app->desk && *feature; feature++) {
        if ((*feature)->stop)
            (*feature)->stop(app, abrupt);
    }
    desk_close(app->desk);
    terminal_close(app->terminal);
    canvas_free(&app->canvas);
    notices_free(&app->notices);
    text_free(&app->status);
    free(app->open.views);
    free(app->closing.views);
}

static void draw_nothing(App *app, void *state, Area area)
{
    (void)app;
    (void)state;
    (void)area;
}

static Redraw keep_picking(App *app, void *state)
{
    (void)state;
    if (app->open.count == 1)
        picker_open(app);
    return REDRAW_NOTHING;
}

/* Lies under the picker, to bring it back when a preview is left. */
static const ViewKind lobby_view = {.draw = draw_nothing, .tick = keep_picking};

int tui_run(const TuiOptions *options)
{
    App app = {.options = options, .features = features};
    Problem problem;
    const char *file = options->path && strcmp(options->path, "-") == 0 ? "<stdin>" : options->path;
    if (options->path && !opening_read(&app, options->path, false, &problem))
        return print_problem(&problem, file);
    app.terminal = terminal_open(!options->no_mouse, options->ascii, &app.notices, &problem);
    if (!app.terminal) {
        desk_close(app.desk);
        notices_free(&app.notices);
        return print_problem(&problem, opening_end(&problem) ? "flowgantt" : file);
    }
    terminal_prepare(app.terminal, &app.canvas);
    if (options->path)
        opening_show(&app);
    else
        app_push(&app, &lobby_view, NULL);
    const int ending = loop_run(&app);
    shut_down(&app, ending != 0);
    if (!opening_end(&problem) && file && !ending)
        return print_problem(&problem, file);
    if (ending)
        raise(ending); /* so that the caller sees how it ended */
    return ending ? 128 + ending : EXIT_SUCCESS;
}
