#include "tui/app/app.h"

#include "base/clock.h"
#include "tui/app/feature.h"
#include "tui/term/signals.h"
#include "tui/term/terminal.h"

static void stack_push(ViewStack *stack, View view)
{
    RESERVE(stack->views, stack->capacity, stack->count + 1);
    stack->views[stack->count++] = view;
}

void app_redraw(App *app, Redraw redraw)
{
    app->redraw = MAX(app->redraw, redraw);
}

void app_push(App *app, const ViewKind *kind, void *state)
{
    stack_push(&app->open, (View){kind, state});
    app_redraw(app, REDRAW_VIEW);
}

void app_pop(App *app)
{
    if (app->open.count > 0)
        stack_push(&app->closing, app->open.views[--app->open.count]);
    app_redraw(app, REDRAW_VIEW);
}

void app_reopen(App *app, const void *state)
{
    for (int i = 0; i < app->closing.count; i++) {
        if (app->closing.views[i].state == state) {
            stack_push(&app->open, app->closing.views[i]);
            app->closing.views[i] = app->closing.views[--app->closing.count];
            return;
        }
    }
}

void app_sweep(App *app)
{
    for (int i = 0; i < app->closing.count; i++) {
        const View view = app->closing.views[i];
        if (view.kind->close)
            view.kind->close(app, view.state);
    }
    app->closing.count = 0;
}

void *app_state(const App *app, const ViewKind *kind)
{
    for (int i = app->open.count - 1; i >= 0; i--) {
        if (app->open.views[i].kind == kind)
            return app->open.views[i].state;
    }
    return NULL;
}

bool app_on_top(const App *app, const ViewKind *kind)
{
    return app->open.count > 0 && app_top(app).kind == kind;
}

Redraw app_say(App *app, Style style, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    text_free(&app->status);
    app->status = message;
    app->status_style = style;
    app_redraw(app, REDRAW_VIEW);
    return REDRAW_VIEW;
}

void app_quit(App *app)
{
    for (const Feature *const *feature = app->features; app->desk && *feature; feature++) {
        if ((*feature)->may_quit && !(*feature)->may_quit(app))
            return;
    }
    app->quitting = true;
}

void app_wake(App *app)
{
    (void)app;
    signals_wake();
}

void app_wake_in(App *app, double seconds)
{
    const double moment = clock_now() + seconds;
    if (app->wake_at == 0 || moment < app->wake_at)
        app->wake_at = moment;
}

void app_suspend(App *app)
{
    terminal_leave(app->terminal);
}

void app_resume(App *app)
{
    terminal_return(app->terminal);
    app_redraw(app, REDRAW_TERMINAL);
}

void app_stop_job(App *app)
{
    app_suspend(app);
    signals_stop_job();
    app_resume(app);
}

static int append_notices(Text *out, const Notices *notices)
{
    for (int i = 0; i < notices->count; i++)
        text_printf(out, "%s\n", notices->lines[i]);
    return notices->count;
}

int app_notices(const App *app, Text *out)
{
    const int count = append_notices(out, &app->notices);
    return count + (app->desk ? append_notices(out, desk_notices(app->desk)) : 0);
}

Redraw close_view(App *app, int unused)
{
    (void)unused;
    if (app->open.count > 1)
        app_pop(app);
    return REDRAW_VIEW;
}

Redraw quit_app(App *app, int unused)
{
    (void)unused;
    app_quit(app);
    return REDRAW_VIEW;
}
