#include "tui/app/actions.h"

#include "tui/app/app.h"
#include "tui/chart/chart_view.h"
#include "tui/app/feature.h"
#include "tui/app/help.h"

static Redraw show_help(App *app, int unused)
{
    (void)unused;
    help_open(app);
    return REDRAW_VIEW;
}

static Redraw close_view(App *app, int unused)
{
    (void)unused;
    if (app->open.count > 1)
        app_pop(app);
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
    {{K_ESCAPE, 'q'}, "back", "close this view", close_view, 0, 0},
    {{CONTROL('c')}, NULL, "stop, or quit", interrupt, 0, 0},
    {{CONTROL('l')}, NULL, "redraw the screen", repaint, 0, 0},
    {{CONTROL('z')}, NULL, "suspend to the shell", stop_job, 0, 0},
};

const ActionTable common_actions = ACTION_TABLE("Everywhere", common);

static void keymap_add(Keymap *keymap, const ActionTable *table)
{
    if (table && keymap->count < MOST_TABLES)
        keymap->tables[keymap->count++] = table;
}

Keymap keymap_of(const ViewKind *kind)
{
    Keymap keymap = {.count = 0};
    for (const ActionTable *const *table = kind->tables; table && *table; table++)
        keymap_add(&keymap, *table);
    if (kind == &chart_view) {
        for (const Feature *const *feature = features; *feature; feature++)
            keymap_add(&keymap, (*feature)->chart_actions);
        keymap_add(&keymap, &chart_leaving_actions);
    }
    return keymap;
}

Keymap keymap_in_full(const ViewKind *kind)
{
    Keymap keymap = keymap_of(kind);
    keymap_add(&keymap, &common_actions);
    return keymap;
}

const Action *keymap_find(const Keymap *keymap, Key key)
{
    for (int t = 0; t < keymap->count; t++) {
        const ActionTable *table = keymap->tables[t];
        for (const Action *action = table->actions; action < table->actions + table->count;
             action++) {
            for (int k = 0; k < COUNT_OF(action->keys); k++) {
                if (action->keys[k] == key)
                    return action;
            }
        }
    }
    return NULL;
}

int actions_joined(const ActionTable *table, int index)
{
    int count = 1;
    while (index + count < table->count && !table->actions[index + count].help)
        count++;
    return count;
}

static bool run_binding(App *app, const Keymap *keymap, const Event *event)
{
    const Action *action = event->kind == EVENT_KEY ? keymap_find(keymap, event->key) : NULL;
    if (action)
        app_redraw(app, action->run(app, action->argument));
    return action != NULL;
}

static bool offer(App *app, const Event *event)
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

void actions_dispatch(App *app, const Event *event)
{
    if (app->status.length > 0) {
        text_truncate(&app->status, 0);
        app_redraw(app, REDRAW_VIEW);
    }
    if (offer(app, event))
        return;
    if (event->kind == EVENT_WHEEL)
        offer(app, &(Event){.kind = EVENT_KEY, .key = event->key});
    else if (event->kind == EVENT_PASTE)
        app_say(app, STYLE_WARNING, "Pasted text is ignored here.");
}
