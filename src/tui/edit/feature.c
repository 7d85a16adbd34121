/* Where editing joins the viewer: its keys in the chart view, and its part in starting and ending.
 */
#include "tui/app/feature.h"

#include "tui/edit/editing.h"
#include "tui/edit/grid.h"
#include "tui/edit/move.h"
#include "tui/edit/stage_panel.h"

static const Action actions[] = {
    {{'e'}, "edit", "edit in a grid", grid_view_open, 0, 1},
    {{K_ENTER}, NULL, "edit the selected bar", edit_bar, 0, 9},
    {{'m'}, "move", "move a job by hand", move_open, 0, 8},
    {{'t'}, NULL, "take this candidate", take_candidate, 0, 9},
    {{'M'}, "machines", "try one more machine", stage_panel_open, 0, 5},
    {{'b'}, NULL, "flip to the baseline", flip_baseline, 0, 9},
    {{'B'}, NULL, "pin as the baseline", pin_baseline, 0, 9},
    {{'K'}, NULL, "plan kept, or again", switch_answer, 0, 9},
    {{'u'}, "undo", "undo", undo_or_redo, -1, 7},
    {{'U', CONTROL('r')}, NULL, "redo", undo_or_redo, +1, 9},
    {{'s'}, "save", "save", save_shop, false, 6},
    {{'S'}, NULL, "save as", save_as, 0, 9},
    {{'W'}, NULL, "save with the plan", save_shop, true, 9},
    {{'x'}, "export", "export the schedule", export_schedule, 0, 5},
    {{'E'}, NULL, "open in $EDITOR", open_editor, 0, 9},
    {{'R'}, NULL, "read the file again", reload_shop, 0, 9},
};

const ActionTable what_if_actions = ACTION_TABLE("What if", actions);

static void start(App *app)
{
    app->editing = NEW(Editing, 1);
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

static const ViewKind *const views[] = {&grid_view, &cell_entry_view, &move_view, &stage_panel_view,
                                        NULL};

const Feature edit_feature = {.chart_actions = &what_if_actions,
                              .views = views,
                              .start = start,
                              .tick = notice_outside_change,
                              .may_quit = ask_before_quitting,
                              .stop = stop,
                              .draw_lines = answers_draw};
