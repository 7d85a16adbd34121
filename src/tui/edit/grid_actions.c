/* The keys that change the shop from the grid. */
#include "desk/edit.h"
#include "tui/edit/editing.h"
#include "tui/edit/grid.h"
#include "tui/edit/plant_panel.h"
#include "tui/edit/typing.h"
#include "tui/prompt/prompt.h"

typedef bool NameAnswer(App *app, void *context, const char *text, Problem *problem);

/* The cursor goes to the given cell, whose bar may have only now come into being. */
static bool finish(App *app, bool done, JobIndex row, StageIndex column)
{
    if (done) {
        say_edit(app, true, NULL);
        grid_go_to(app, row, column);
    }
    return done;
}

static Redraw conclude(App *app, bool done, const Problem *problem)
{
    const Grid *grid = grid_of(app);
    return finish(app, done, grid->row, grid->column) ? REDRAW_VIEW : say_problem(app, problem);
}

static Redraw ask(App *app, const char *question, const char *initial, NameAnswer *answer)
{
    prompt_line(app, &(LinePrompt){.question = question,
                                   .initial = initial,
                                   .replace = true,
                                   .answer = answer,
                                   .context = grid_of(app)});
    return REDRAW_VIEW;
}

static bool name_new_job(App *app, void *context, const char *text, Problem *problem)
{
    const JobIndex at = MAX(((const Grid *)context)->row + 1, 0);
    return finish(app, desk_add_job(app->desk, at, text, problem), at, 0);
}

static bool name_copy(App *app, void *context, const char *text, Problem *problem)
{
    const Grid *grid = context;
    return finish(app, desk_duplicate_job(app->desk, grid->row, text, problem), grid->row + 1,
                  grid->column);
}

static bool name_new_stage(App *app, void *context, const char *text, Problem *problem)
{
    const Grid *grid = context;
    const StageIndex at = MIN(grid->column + 1, grid->stage_count);
    return finish(app, desk_add_stage(app->desk, at, text, problem), grid->row, at);
}

static bool name_cell(App *app, void *context, const char *text, Problem *problem)
{
    const Grid *grid = context;
    const bool done = grid->row >= 0 ? desk_rename_job(app->desk, grid->row, text, problem)
                      : grid->column >= 0
                          ? desk_rename_stage(app->desk, grid->column, text, problem)
                          : desk_set_unit(app->desk, text, problem);
    return finish(app, done, grid->row, grid->column);
}

static Redraw rename_cell(App *app, int unused)
{
    (void)unused;
    const Grid *grid = grid_of(app);
    const Shop *shop = desk_whole_shop(app->desk);
    if (grid->row >= 0)
        return ask(app, "Rename the job", shop->jobs[grid->row].name, name_cell);
    if (grid->column >= 0)
        return ask(app, "Rename the stage", shop->stages[grid->column].name, name_cell);
    return ask(app, "Unit of the times", shop->unit, name_cell);
}

static Redraw change_cell(App *app, int unused)
{
    const Grid *grid = grid_of(app);
    const GridCellKind cell = grid_cell_kind(grid);
    if (cell == CELL_SETTING)
        return ask_setting(app, grid_setting(grid, grid->row, grid->column), NULL);
    if (cell == CELL_TIME &&
        shop_visit(desk_whole_shop(app->desk), grid->row, grid->column)->machine_times.count > 0)
        return job_panel_open(app, grid->row, grid->column);
    if (cell != CELL_TIME && cell != CELL_MACHINES)
        return rename_cell(app, unused);
    cell_entry_open(app, NULL);
    return REDRAW_VIEW;
}

static Redraw say_wrong_cell(App *app, const char *wanted)
{
    return app_say(app, STYLE_PLAIN, "Move to %s first.", wanted);
}

static Redraw add_machines(App *app, int more)
{
    const Grid *grid = grid_of(app);
    if (grid_stage(grid) == NONE)
        return say_wrong_cell(app, "a stage");
    const int count = desk_whole_shop(app->desk)->stages[grid->column].machine_count + more;
    Problem problem;
    return conclude(app, desk_set_machines(app->desk, grid->column, count, &problem), &problem);
}

/* On a date, a plus begins "+2h". */
static Redraw nudge_setting(App *app, Setting setting, int notches)
{
    if (setting.property->type != PROPERTY_WEIGHT)
        return ask_setting(app, setting,
                           notches > 0 && setting.property->type != PROPERTY_TEXT ? "+" : NULL);
    const int weight = desk_whole_shop(app->desk)->jobs[setting.owner.job].weight + notches;
    Problem problem;
    return conclude(
        app, desk_type_setting(app->desk, setting, time_text(weight * TIME_UNIT).text, &problem),
        &problem);
}

static Redraw nudge(App *app, int notches)
{
    const Grid *grid = grid_of(app);
    Problem problem;
    if (grid->row < 0)
        return add_machines(app, notches);
    if (grid_cell_kind(grid) == CELL_SETTING)
        return nudge_setting(app, grid_setting(grid, grid->row, grid->column), notches);
    if (grid->column < 0)
        return say_wrong_cell(app, "a time");
    return conclude(app, desk_nudge_time(app->desk, grid->row, grid->column, notches, &problem),
                    &problem);
}

static Redraw skip(App *app, int toggle)
{
    const Grid *grid = grid_of(app);
    Problem problem;
    if (grid_cell_kind(grid) == CELL_SETTING && !toggle)
        return clear_setting(app, grid_setting(grid, grid->row, grid->column));
    if (grid_cell_kind(grid) != CELL_TIME)
        return say_wrong_cell(app, "a time");
    if (!toggle)
        return conclude(app, desk_set_time(app->desk, grid->row, grid->column, 0, &problem),
                        &problem);
    if (!finish(app, desk_toggle_skip(app->desk, grid->row, grid->column, &problem), grid->row,
                grid->column))
        cell_entry_open(app, "");
    return REDRAW_VIEW;
}

static Redraw add_job(App *app, int copy)
{
    const JobIndex job = grid_of(app)->row;
    if (copy && job < 0)
        return say_wrong_cell(app, "a job");
    Text name = {0};
    desk_suggest_job_name(app->desk, copy ? job : NONE, &name);
    ask(app, copy ? "Name of the copy" : "Name of the new job", name.bytes,
        copy ? name_copy : name_new_job);
    text_free(&name);
    return REDRAW_VIEW;
}

static Redraw drop_job(App *app, int for_good)
{
    const JobIndex job = grid_of(app)->row;
    Problem problem;
    if (job < 0)
        return say_wrong_cell(app, "a job");
    return conclude(app,
                    (for_good ? desk_delete_job : desk_toggle_left_out)(app->desk, job, &problem),
                    &problem);
}

static Redraw add_stage(App *app, int unused)
{
    (void)unused;
    Text name = {0};
    desk_suggest_stage_name(app->desk, &name);
    ask(app, "Name of the new stage", name.bytes, name_new_stage);
    text_free(&name);
    return REDRAW_VIEW;
}

static Redraw remove_stage(App *app, int unused)
{
    (void)unused;
    const StageIndex stage = grid_stage(grid_of(app));
    Problem problem;
    if (stage < 0)
        return say_wrong_cell(app, "a stage");
    return conclude(app, desk_remove_stage(app->desk, stage, &problem), &problem);
}

static Redraw open_job(App *app, int unused)
{
    (void)unused;
    const Grid *grid = grid_of(app);
    if (grid->row < 0)
        return say_wrong_cell(app, "a job");
    return job_panel_open(app, grid->row, grid_stage(grid));
}

static Redraw unfix(App *app, int unused)
{
    (void)unused;
    const Grid *grid = grid_of(app);
    if (grid_cell_kind(grid) != CELL_TIME ||
        !shop_is_fixed(desk_whole_shop(app->desk), grid->row, grid->column))
        return say_wrong_cell(app, "a fixed operation");
    return clear_setting(app, setting_named((Owner){grid->row, grid->column, NONE}, "fixed"));
}

static const Action actions[] = {
    {{K_ENTER, K_F2}, NULL, "change it (or just type)", change_cell, 0, 9},
    {{'+', '='}, "nudge", "nudge up, down", nudge, +1, 1},
    {{'-'}, NULL, NULL, nudge, -1, 2},
    {{' '}, "skip", "skip, or stop skipping", skip, true, 1},
    {{K_DELETE}, NULL, "clear the cell", skip, false, 9},
    {{'J'}, "job", "all about the job", open_job, 0, 8},
    {{'f'}, NULL, "free a fixed operation", unfix, 0, 9},
    {{'a'}, "add", "add a job below", add_job, false, 1},
    {{'c'}, "copy", "duplicate the job", add_job, true, 6},
    {{'r'}, "rename", "rename job or stage", rename_cell, 0, 6},
    {{'d'}, "delete", "delete the job", drop_job, true, 6},
    {{'o'}, "leave out", "leave out, or take back", drop_job, false, 5},
    {{'A'}, "add stage", "add a stage after", add_stage, 0, 7},
    {{'D'}, NULL, "remove the stage", remove_stage, 0, 9},
    {{'>'}, "machines", "a machine more, fewer", add_machines, +1, 7},
    {{'<'}, NULL, NULL, add_machines, -1, 7},
};

const ActionTable grid_edit_actions = ACTION_TABLE("Editing in the grid", actions);
