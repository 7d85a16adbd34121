/* Where editing joins the viewer: its keys in the chart view, and its part in starting and ending.
 */
#include "tui/app/feature.h"

#include "tui/edit/grid.h"
#include "tui/edit/setup_view.h"
#include "tui/edit/what_if_keys.h"

static const Action actions[] = {
    {{'e'}, "edit", "edit in a grid", grid_view_open, 0, 1},
    {{K_ENTER}, NULL, "edit the selected bar", edit_bar, 0, 9},
    WHAT_IF_KEYS,
};

static const ActionTable what_if_actions = ACTION_TABLE("What if", actions);

static void start(App *app)
{
    app->editing = NEW(Editing, 1);
    *app->editing = (Editing){.merge = merge_now, .reload = reload_now, .open_editor = open_editor};
    if (desk_is_new(app->desk)) {
        grid_view_open(app, 0);
        app_say(app, STYLE_PLAIN, "A new shop. Type a time; a adds a job, A a stage, r renames.");
    }
    offer_recovery(app);
}

static void stop(App *app, bool abrupt)
{
    (void)abrupt; /* closing the desk keeps whatever the user has not let go of */
    if (app->editing)
        text_free(&app->editing->path);
    free(app->editing);
}

static const ViewKind *const views[] = {
    &grid_view,        &cell_entry_view, &move_view, &stage_panel_view,
    &plant_panel_view, &setup_view,      NULL};

const Feature edit_feature = {.chart_actions = &what_if_actions,
                              .views = views,
                              .start = start,
                              .tick = notice_outside_change,
                              .may_quit = ask_before_quitting,
                              .stop = stop,
                              .draw_lines = answers_draw};
