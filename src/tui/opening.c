#include "tui/opening.h"

#include "base/clock.h"
#include "tui/app/app.h"
#include "tui/chart/chart_view.h"
#include "tui/app/feature.h"
#include "tui/import/import_view.h"

#include <poll.h>
#include <string.h>

#define QUICK_RUN 0.2

/* The table that was previewed last. The desk borrows its choices, to read the file again. */
static Import *last_import;

static bool open_desk(App *app, const char *path, const ReadOptions *read, bool example,
                      Problem *problem)
{
    const TuiOptions *given = app->options;
    const DeskOptions options = {
        .read = *read,
        .heuristic = given->heuristic_given ? &given->heuristic : NULL,
        .solve = given->solve,
        .read_only = given->read_only,
        .example = example,
    };
    app->desk = desk_open(path, &options, problem);
    return app->desk != NULL;
}

bool opening_read(App *app, const char *path, bool example, Problem *problem)
{
    const ReadOptions *read = example ? &(ReadOptions){0} : &app->options->read;
    import_free(last_import);
    last_import = path ? import_if_in_doubt(path, read) : NULL;
    return last_import || open_desk(app, path, read, example, problem);
}

bool opening_end(Problem *problem)
{
    const bool read = !last_import || last_import->file.shop;
    if (!read)
        *problem = last_import->problem;
    import_free(last_import);
    last_import = NULL;
    return read;
}

/* So that the first frame is the finished schedule, not a flash of its stand-in. */
static void await_quick_run(Desk *desk)
{
    const double deadline = clock_now() + QUICK_RUN;
    while (desk_busy(desk, NULL) && clock_now() < deadline) {
        struct pollfd wake = {desk_wake_fd(desk), POLLIN, 0};
        poll(&wake, 1, 1 + (int)(1000 * MAX(0, deadline - clock_now())));
        desk_update(desk);
    }
}

void opening_say_notices(App *app)
{
    Text text = {0};
    const int count = app_notices(app, &text);
    const char *notices = text_string(&text);
    if (count > 2)
        app_say(app, STYLE_WARNING, "%.*s (! shows all %d notices)", (int)strcspn(notices, "\n"),
                notices, count);
    else if (count > 0)
        app_say(app, STYLE_WARNING, "%s", notices);
    text_free(&text);
}

static void show_chart(App *app)
{
    while (app->open.count > 0)
        app_pop(app);
    await_quick_run(app->desk);
    chart_view_open(app);
    opening_say_notices(app);
    for (const Feature *const *feature = app->features; *feature; feature++) {
        if ((*feature)->start)
            (*feature)->start(app);
    }
}

static bool open_import(App *app, const Import *import, Problem *problem)
{
    if (!open_desk(app, import->path, &import->options, false, problem))
        return false;
    show_chart(app);
    return true;
}

void opening_show(App *app)
{
    if (app->desk)
        show_chart(app);
    else
        import_view_open(app, last_import, open_import);
}
