/* The viewer's one context: the desk, the stack of views and the status line.
 * Everything here is for the main thread, except app_wake(). */
#ifndef TUI_APP_APP_H
#define TUI_APP_APP_H

#include "solve/forecast.h"
#include "tui/chart/chart.h"
#include "tui/tui.h"

typedef struct {
    const ViewKind *kind;
    void *state;
} View;

typedef struct {
    View *views;
    int count, capacity;
} ViewStack;

struct App {
    const TuiOptions *options;
    const struct Feature *const *features; /* ends with NULL */
    Desk *desk;                            /* NULL only while the file picker is up */
    Chart chart;
    struct Editing *editing;   /* edit/ keeps what it likes here */
    struct Studying *studying; /* and study/ here */
    struct Planner *planner;   /* and plan/ here */
    bool quitting;
    Notices notices; /* about the terminal */

    /* The loop's own. */
    struct Terminal *terminal;
    Canvas canvas;
    ViewStack open, closing;
    Text status;
    Style status_style;
    Forecast forecast;
    Redraw redraw;
    double wake_at; /* by clock_now(); 0 for never */
};

/* The view's `close` releases `state`. */
void app_push(App *app, const ViewKind *kind, void *state);
/* Closes the top view. Its state lasts until the current handler has returned. */
void app_pop(App *app);
/* Puts back a view that the current handler has closed. */
void app_reopen(App *app, const void *state);
/* Releases the views that have been closed. The loop calls it between handlers. */
void app_sweep(App *app);
/* The state of the topmost view of that kind, or NULL if none is open. */
void *app_state(const App *app, const ViewKind *kind);
bool app_on_top(const App *app, const ViewKind *kind);

/* There is always a top view while the loop runs. */
static inline View app_top(const App *app)
{
    return app->open.views[app->open.count - 1];
}

/* For a callback that returns no Redraw of its own. */
void app_redraw(App *app, Redraw redraw);
/* Shows a message until the next key. `style` is STYLE_PLAIN, _GOOD, _WARNING or _BAD.
 * Returns REDRAW_VIEW, for `return app_say(...)`. */
Redraw app_say(App *app, Style style, const char *format, ...) PRINTF_LIKE(3, 4);
/* Appends the notices about the terminal and the file, one a line, and returns how many. */
int app_notices(const App *app, Text *out);
/* Quits, unless a feature holds it back. */
void app_quit(App *app);

/* app_pop() and app_quit() as the handlers of actions. The last view stays open. */
Redraw close_view(App *app, int unused);
Redraw quit_app(App *app, int unused);

/* Makes the loop call every `tick` soon. Any thread may call it, until its view is closed. */
void app_wake(App *app);
/* The same after a delay. It is forgotten at each tick, so ask again there while it is needed. */
void app_wake_in(App *app, double seconds);

/* Hands the terminal back as it was found, to run another program, and takes it again. In between,
 * Ctrl-C and Ctrl-\ reach only that program. */
void app_suspend(App *app);
void app_resume(App *app);
/* Stops as Ctrl-Z does, until the shell brings the program back. */
void app_stop_job(App *app);

#endif
