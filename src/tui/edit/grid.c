#include "tui/edit/grid.h"

#include "desk/changes.h"
#include "desk/edit.h"
#include "desk/what_if.h"
#include "tui/chart/chart_view.h"
#include "tui/edit/editing.h"
#include "tui/edit/pick_job.h"

Grid *grid_of(const App *app)
{
    Grid *grid = app_state(app, &grid_view);
    const Shop *shop = desk_whole_shop(app->desk);
    grid->row = CLAMP(grid->row, ROW_STAGE_NAMES, shop->job_count - 1);
    grid->column = CLAMP(grid->column, COLUMN_JOB_NAMES, shop->stage_count - 1);
    if (grid->row == ROW_MACHINES && grid->column == COLUMN_JOB_NAMES)
        grid->row = ROW_STAGE_NAMES;
    return grid;
}

GridCellKind grid_cell_kind(const Grid *grid)
{
    if (grid->column == COLUMN_JOB_NAMES)
        return grid->row < 0 ? CELL_UNIT : CELL_JOB_NAME;
    if (grid->row < 0)
        return grid->row == ROW_MACHINES ? CELL_MACHINES : CELL_STAGE_NAME;
    return CELL_TIME;
}

Redraw grid_go_to(App *app, JobIndex row, StageIndex column)
{
    Grid *grid = grid_of(app);
    grid->row = row;
    grid->column = column;
    grid = grid_of(app);
    const Shop *whole = desk_whole_shop(app->desk);
    grid->job = grid->row < 0 ? NONE : whole->jobs[grid->row].id;
    grid->stage = grid->column < 0 ? NONE : whole->stages[grid->column].id;
    grid->revision = desk_revision(app->desk);
    const Shop *shown = desk_scene(app->desk)->shop;
    chart_select(app, grid->row < 0 ? NONE : shop_job_with_id(shown, whole->jobs[grid->row].id),
                 grid->column < 0 ? NONE
                                  : shop_stage_with_id(shown, whole->stages[grid->column].id));
    return REDRAW_VIEW;
}

Redraw grid_follow(App *app)
{
    const Grid *grid = app_state(app, &grid_view);
    if (!grid || grid->revision == desk_revision(app->desk))
        return REDRAW_NOTHING;
    const JobIndex row = shop_job_with_id(desk_whole_shop(app->desk), grid->job);
    const StageIndex column = shop_stage_with_id(desk_whole_shop(app->desk), grid->stage);
    return grid_go_to(app, row == NONE ? grid->row : row, column == NONE ? grid->column : column);
}

static Redraw tick(App *app, void *state)
{
    (void)state;
    return grid_follow(app);
}

Redraw grid_move_down(App *app, int rows)
{
    const Grid *grid = grid_of(app);
    const bool from_corner = rows > 0 && grid_cell_kind(grid) == CELL_UNIT;
    return grid_go_to(app, grid->row + rows + from_corner, grid->column);
}

static Redraw move_right(App *app, int columns)
{
    const Grid *grid = grid_of(app);
    return grid_go_to(app, grid->row, grid->column + columns);
}

Redraw grid_move_on(App *app, int direction)
{
    const Grid *grid = grid_of(app);
    const Shop *shop = desk_whole_shop(app->desk);
    if (grid_cell_kind(grid) != CELL_TIME)
        return move_right(app, direction);
    const int next = grid->row * shop->stage_count + grid->column + direction;
    const int cell = CLAMP(next, 0, shop->job_count * shop->stage_count - 1);
    return grid_go_to(app, cell / shop->stage_count, cell % shop->stage_count);
}

static Redraw turn_page(App *app, int direction)
{
    const Grid *grid = grid_of(app);
    return grid_go_to(app, MAX(0, grid->row + direction * MAX(1, grid->rows_shown - 1)),
                      grid->column);
}

static Redraw go_to_row(App *app, int row)
{
    return grid_go_to(app, row, grid_of(app)->column);
}

static Redraw go_to_column(App *app, int column)
{
    return grid_go_to(app, grid_of(app)->row, column);
}

static void go_to_job(App *app, JobIndex job)
{
    go_to_row(app, job);
}

static Redraw find_job(App *app, int unused)
{
    (void)unused;
    pick_job(app, "Find a job", desk_whole_shop(app->desk), go_to_job);
    return REDRAW_VIEW;
}

static Redraw close_grid(App *app, int unused)
{
    (void)unused;
    app_pop(app);
    return REDRAW_VIEW;
}

static Redraw quit(App *app, int unused)
{
    (void)unused;
    app_quit(app);
    return REDRAW_VIEW;
}

static bool take_event(App *app, void *state, const Event *event)
{
    (void)state;
    if (event->kind == EVENT_CLICK)
        return grid_click(app, event->row, event->column);
    const bool figure =
        event->kind == EVENT_KEY && ((event->key >= '0' && event->key <= '9') || event->key == '.');
    const GridCellKind cell = grid_cell_kind(grid_of(app));
    if (!figure && event->kind != EVENT_PASTE)
        return false;
    if (cell == CELL_TIME || cell == CELL_MACHINES)
        cell_entry_open(app, figure ? (const char[]){(char)event->key, '\0'} : event->text);
    else
        app_say(app, STYLE_PLAIN, "Press Enter to change this.");
    return true;
}

static void draw_time_hint(App *app, const Grid *grid, Pen *pen)
{
    const Shop *shop = desk_whole_shop(app->desk);
    const Shop *baseline = desk_baseline_shop(app->desk);
    const Time time = shop_time(shop, grid->row, grid->column);
    const JobIndex job = shop_job_with_id(baseline, shop->jobs[grid->row].id);
    const StageIndex stage = shop_stage_with_id(baseline, shop->stages[grid->column].id);
    pen_printf(pen, STYLE_PLAIN, ": %s", time_or_skip(time).text);
    if (time > 0 && shop->unit)
        pen_printf(pen, STYLE_PLAIN, " %s", shop->unit);
    if (job != NONE && stage != NONE && shop_time(baseline, job, stage) != time)
        pen_printf(pen, STYLE_WARNING, ", was %s",
                   time_or_skip(shop_time(baseline, job, stage)).text);
    pen_text(pen, STYLE_FAINT,
             shop->jobs[grid->row].left_out ? "   Left out: o takes it back in."
                                            : "   Type a time.");
}

static void draw_hint(App *app, void *state, Area row)
{
    static const char *const advice[] = {
        [CELL_JOB_NAME] = "Enter renames, c copies, d deletes, o leaves out.",
        [CELL_STAGE_NAME] = "Enter renames, A adds one after it, D removes.",
        [CELL_MACHINES] = "Type how many, or press + or -.",
        [CELL_UNIT] = "Enter sets it: s, min, h, d or any label."};
    const Grid *grid = state;
    Text cell = {0};
    cell_describe(&cell, app);
    Pen pen = pen_at(row, 0, 0);
    pen_cut(&pen, STYLE_STRONG, cell.bytes, row.width * 2 / 3);
    text_free(&cell);
    if (grid_cell_kind(grid) == CELL_TIME)
        draw_time_hint(app, grid, &pen);
    else
        pen_printf(&pen, STYLE_FAINT, "   %s", advice[grid_cell_kind(grid)]);
}

static void release(App *app, void *state)
{
    (void)app;
    free(state);
}

static const Action actions[] = {
    {{K_UP}, NULL, "up, down", grid_move_down, -1, 9},
    {{K_DOWN}, NULL, NULL, grid_move_down, +1, 9},
    {{K_LEFT}, NULL, "left, right", move_right, -1, 9},
    {{K_RIGHT}, NULL, NULL, move_right, +1, 9},
    {{K_TAB}, NULL, "next, previous time", grid_move_on, +1, 9},
    {{K_BACK_TAB}, NULL, NULL, grid_move_on, -1, 9},
    {{K_PAGE_UP}, NULL, "a page up, down", turn_page, -1, 9},
    {{K_PAGE_DOWN}, NULL, NULL, turn_page, +1, 9},
    {{K_HOME}, NULL, "first, last stage", go_to_column, 0, 9},
    {{K_END}, NULL, NULL, go_to_column, MAX_STAGES, 9},
    {{'g'}, NULL, "first, last job", go_to_row, 0, 9},
    {{'G'}, NULL, NULL, go_to_row, MAX_JOBS, 9},
    {{'/'}, "find", "find a job", find_job, 0, 8},
    {{'b'}, "flip", "flip to the baseline", flip_baseline, 0, 1},
    {{'u'}, "undo", "undo", undo_or_redo, -1, 1},
    {{'s'}, "save", "save", save_shop, false, 1},
    {{K_ESCAPE, 'e'}, "chart", "back to the chart", close_grid, 0, 0},
    {{'q'}, "quit", "quit", quit, 0, 7},
};
static const ActionTable table = ACTION_TABLE("Getting around", actions);
static const ActionTable *const tables[] = {&grid_edit_actions, &table, &what_if_actions,
                                            &run_actions, NULL};

const ViewKind grid_view = {.tables = tables,
                            .draw = grid_draw,
                            .draw_hint = draw_hint,
                            .event = take_event,
                            .tick = tick,
                            .close = release};

Redraw grid_view_open(App *app, int unused)
{
    (void)unused;
    desk_show_answer(app->desk);
    const Scene *scene = desk_scene(app->desk);
    const Shop *shop = desk_whole_shop(app->desk);
    const JobIndex job =
        scene->job == NONE ? NONE : shop_job_with_id(shop, scene->shop->jobs[scene->job].id);
    const StageIndex stage = scene->stage == NONE
                                 ? NONE
                                 : shop_stage_with_id(shop, scene->shop->stages[scene->stage].id);
    app_push(app, &grid_view, NEW(Grid, 1));
    return grid_go_to(app, MAX(job, 0), MAX(stage, 0));
}
