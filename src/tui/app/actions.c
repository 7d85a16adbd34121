#include "tui/app/actions.h"

#include "tui/app/app.h"
#include "tui/app/help.h"
#include "tui/app/menu.h"

#include <assert.h>

static Redraw show_help(App *app, int unused)
{
    (void)unused;
    const Keymap keymap = keymap_in_full(app_top(app).kind);
    help_open(app, &keymap);
    return REDRAW_VIEW;
}

/* From the help, it lists the actions of the view that the help is about. */
static Redraw show_menu(App *app, int unused)
{
    (void)unused;
    if (app_on_top(app, &help_view))
        app_pop(app);
    if (app_top(app).kind->typing)
        return REDRAW_VIEW;
    const Keymap keymap = keymap_in_full(app_top(app).kind);
    menu_open(app, &keymap, keymap_find(&keymap, CONTROL('p')));
    return REDRAW_VIEW;
}

static Redraw interrupt(App *app, int unused)
{
    (void)unused;
    if (app_top(app).kind->overlay)
        actions_dispatch(app, &(Event){.kind = EVENT_KEY, .key = K_ESCAPE});
    else if (app->desk && desk_busy(app->desk, NULL))
        desk_cancel(app->desk);
    else
        app_quit(app);
    return REDRAW_VIEW;
}

static Redraw repaint(App *app, int unused)
{
    (void)app;
    (void)unused;
    return REDRAW_TERMINAL;
}

static Redraw stop_job(App *app, int unused)
{
    (void)unused;
    app_stop_job(app);
    return REDRAW_TERMINAL;
}

static const Action common[] = {
    {{'?', K_F1}, "help", "this help", show_help, 0, 0},
    {{';', CONTROL('p')}, "menu", "search all actions", show_menu, 0, 1},
    {{K_ESCAPE, 'q'}, "back", "close this view", close_view, 0, 0},
    {{CONTROL('c')}, NULL, "stop, or quit", interrupt, 0, 0},
    {{CONTROL('l')}, NULL, "redraw the screen", repaint, 0, 0},
    {{CONTROL('z')}, NULL, "suspend to the shell", stop_job, 0, 0},
};

const ActionTable common_actions = ACTION_TABLE("Everywhere", common);

Keymap keymap_in_full(const ViewKind *kind)
{
    Keymap keymap = keymap_of(kind);
    keymap_add(&keymap, &common_actions);
    return keymap;
}

static bool run_binding(App *app, const Keymap *keymap, const Event *event)
{
    const Action *action = event->kind == EVENT_KEY ? keymap_find(keymap, event->key) : NULL;
    if (action)
        app_redraw(app, action->run(app, action->argument));
    return action != NULL;
}

static bool hand_to_view(App *app, const Event *event)
{
    const View view = app_top(app);
    const Keymap own = keymap_of(view.kind);
    const Keymap everywhere = {{&common_actions}, 1};
    if (run_binding(app, &own, event))
        return true;
    if (view.kind->event && view.kind->event(app, view.state, event)) {
        app_redraw(app, REDRAW_VIEW);
        return true;
    }
    return !(view.kind->typing && key_is_text(event->key)) && run_binding(app, &everywhere, event);
}

static bool hand_to_view_below(App *app, const Event *event)
{
    if (!app_top(app).kind->gives_way || event->kind != EVENT_KEY)
        return false;
    assert(app->open.count > 1);
    const Keymap below = keymap_of(app->open.views[app->open.count - 2].kind);
    if (!keymap_find(&below, event->key))
        return false;
    app_pop(app);
    return run_binding(app, &below, event);
}

void actions_dispatch(App *app, const Event *event)
{
    if (app->status.length > 0) {
        text_truncate(&app->status, 0);
        app_redraw(app, REDRAW_VIEW);
    }
    if (hand_to_view(app, event) || hand_to_view_below(app, event))
        return;
    if (event->kind == EVENT_WHEEL)
        hand_to_view(app, &(Event){.kind = EVENT_KEY, .key = event->key});
    else if (event->kind == EVENT_PASTE)
        app_say(app, STYLE_WARNING, "Pasted text is ignored here.");
    else if (event->key & K_ALT && !app_top(app).kind->typing)
        app_say(app, STYLE_PLAIN, "%s does nothing here.", key_name(event->key).text);
}
