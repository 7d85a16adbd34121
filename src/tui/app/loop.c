#include "tui/app/loop.h"

#include "base/clock.h"
#include "tui/app/actions.h"
#include "tui/app/app.h"
#include "tui/app/feature.h"
#include "tui/app/frame.h"
#include "tui/term/signals.h"
#include "tui/term/terminal.h"

#include <signal.h>

static int ending_signal(const App *app)
{
    static const int endings[] = {SIGHUP, SIGTERM, SIGQUIT};
    for (int i = 0; i < COUNT_OF(endings); i++) {
        if (signals_take(endings[i]))
            return endings[i];
    }
    return terminal_hung_up(app->terminal) ? SIGHUP : 0;
}

static void handle(App *app, const Event *event)
{
    actions_dispatch(app, event);
    app_sweep(app);
}

static void handle_signals(App *app)
{
    if (signals_take(SIGINT))
        handle(app, &(Event){.kind = EVENT_KEY, .key = CONTROL('c')});
    if (signals_take(SIGTSTP))
        app_stop_job(app);
    if (signals_take(SIGCONT)) {
        terminal_retake(app->terminal);
        app_redraw(app, REDRAW_TERMINAL);
    }
    if (signals_take(SIGWINCH))
        app_redraw(app, REDRAW_TERMINAL);
}

static void tick_desk(App *app)
{
    if (desk_update(app->desk))
        app_redraw(app, REDRAW_VIEW);
    Activity activity;
    if (desk_busy(app->desk, &activity))
        forecast_update(&app->forecast, activity.heuristic, activity.fraction, clock_now());
    else
        app->forecast = (Forecast){0};
    const char *news = desk_take_news(app->desk);
    if (news)
        app_say(app, STYLE_PLAIN, "%s", news);
    for (const Feature *const *feature = app->features; *feature; feature++) {
        if ((*feature)->tick)
            app_redraw(app, (*feature)->tick(app));
    }
}

static void tick(App *app)
{
    app->wake_at = 0;
    if (app->desk)
        tick_desk(app);
    for (int i = 0; i < app->open.count; i++) {
        const View view = app->open.views[i];
        if (view.kind->tick)
            app_redraw(app, view.kind->tick(app, view.state));
    }
    app_sweep(app);
}

/* Returns when to wake next, or 0 to sleep until something happens. */
static double draw_if_due(App *app)
{
    if (app->redraw == REDRAW_NOTHING)
        return app->wake_at;
    const double ready_at = terminal_ready_at(app->terminal);
    if (clock_now() < ready_at)
        return app->wake_at > 0 ? MIN(app->wake_at, ready_at) : ready_at;
    terminal_prepare(app->terminal, &app->canvas);
    frame_draw(app);
    terminal_show(app->terminal, &app->canvas, app->redraw == REDRAW_TERMINAL);
    app->redraw = REDRAW_NOTHING;
    return app->wake_at;
}

int loop_run(App *app)
{
    tick(app);
    while (!app->quitting) {
        const double deadline = draw_if_due(app);
        terminal_wait(app->terminal, app->desk ? desk_wake_fd(app->desk) : -1, deadline);
        Event event;
        while (!app->quitting && terminal_next(app->terminal, &event))
            handle(app, &event);
        const int ending = ending_signal(app);
        if (ending)
            return ending;
        handle_signals(app);
        tick(app);
    }
    return 0;
}
