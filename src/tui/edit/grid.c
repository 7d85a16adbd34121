#include "tui/edit/grid.h"

#include "desk/version/changes.h"
#include "desk/edit.h"
#include "desk/what_if.h"
#include "tui/chart/chart_view.h"
#include "tui/edit/typing.h"
#include "tui/edit/what_if_keys.h"

static Redraw tick(App *app, void *state)
{
    (void)state;
    return grid_follow(app);
}

static Redraw undo_and_follow(App *app, int direction)
{
    undo_or_redo(app, direction);
    grid_follow(app);
    return REDRAW_VIEW;
}

static Redraw switch_columns(App *app, int unused)
{
    (void)unused;
    Grid *grid = grid_of(app);
    grid->plant_columns = grid_cell_kind(grid) != CELL_SETTING;
    return grid_go_to(app, grid->row, grid->plant_columns ? grid->stage_count : 0);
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

static bool take_event(App *app, void *state, const Event *event)
{
    (void)state;
    if (event->kind == EVENT_CLICK)
        return grid_click(app, event->row, event->column);
    char digit[2];
    const char *typed = typed_by(event, digit);
    const Grid *grid = grid_of(app);
    const GridCellKind cell = grid_cell_kind(grid);
    if (!typed)
        return false;
    if (cell == CELL_TIME || cell == CELL_MACHINES)
        cell_entry_open(app, typed);
    else if (cell == CELL_SETTING)
        ask_setting(app, grid_setting(grid, grid->row, grid->column), typed);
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
    const bool by_machine = shop_visit(shop, grid->row, grid->column)->machine_times.count > 0;
    Text times = {0};
    append_times(&times, shop, grid->row, grid->column);
    pen_printf(pen, STYLE_PLAIN, ": %s", times.bytes);
    text_free(&times);
    if (time > 0 && shop->unit)
        pen_printf(pen, STYLE_PLAIN, " %s", shop->unit);
    if (job != NONE && stage != NONE && shop_time(baseline, job, stage) != time)
        pen_printf(pen, STYLE_WARNING, ", was %s",
                   time_or_skip(shop_time(baseline, job, stage)).text);
    pen_text(pen, STYLE_FAINT,
             shop->jobs[grid->row].left_out                 ? "   Left out: o takes it back in."
             : shop_is_fixed(shop, grid->row, grid->column) ? "   Fixed: f sets it free."
             : by_machine                                   ? "   Enter changes each."
                                                            : "   Type a time.");
}

static void draw_setting_hint(const Shop *shop, const Grid *grid, Pen *pen)
{
    const Setting setting = grid_setting(grid, grid->row, grid->column);
    Text value = {0};
    setting_text(&value, shop, setting, SETTING_TO_READ);
    const bool family = setting_is(setting, "family");
    const bool date = shop_has_clock(shop) && !family && !setting_is(setting, "weight");
    if (family && value.length == 0)
        append_families(&value, shop, grid->row, NONE);
    pen_printf(pen, STYLE_PLAIN, ": %s", value.length ? value.bytes : "none");
    pen_printf(pen, STYLE_FAINT, "   %s",
               family ? "Enter sets one; J has one a stage."
               : date ? "Enter before a day's name; Delete clears."
                      : "Enter changes it, Delete clears it.");
    text_free(&value);
}

static void draw_hint(App *app, void *state, Area row)
{
    static const char *const advice[] = {
        [CELL_JOB_NAME] = "Enter renames, c copies, d deletes, o leaves out.",
        [CELL_STAGE_NAME] = "Enter renames, A adds one after it, D removes.",
        [CELL_MACHINES] = "Type how many, or press + or -.",
        [CELL_UNIT] = "Enter sets it: s, min, h, d or any label."};
    (void)state;
    const Grid *grid = grid_of(app);
    Text cell = {0};
    cell_describe(&cell, app);
    Pen pen = pen_at(row, 0, 0);
    pen_cut(&pen, STYLE_STRONG, cell.bytes, row.width * 2 / 3);
    text_free(&cell);
    if (grid_cell_kind(grid) == CELL_TIME)
        draw_time_hint(app, grid, &pen);
    else if (grid_cell_kind(grid) == CELL_SETTING)
        draw_setting_hint(desk_whole_shop(app->desk), grid, &pen);
    else
        pen_printf(&pen, STYLE_FAINT, "   %s", advice[grid_cell_kind(grid)]);
}

/* A plant's keys take the place of a few others on a narrow key bar. */
static int rank(const App *app, const void *state, const Action *action)
{
    const bool plant =
        ((const Grid *)state)->plant_columns || shop_has_clock(desk_whole_shop(app->desk));
    const Key key = action->keys[0];
    if (key == 'p' || key == 'J' || key == 'F')
        return plant ? 1 : action->rank;
    return plant && (key == 'b' || key == ' ' || key == '+' || key == '-') ? 3 : action->rank;
}

static void release(App *app, void *state)
{
    Grid *grid = state;
    if (app->editing->grid == grid)
        app->editing->grid = NULL;
    app->editing->editors--;
    labels_free(grid->labels);
    free(grid);
}

static const Action actions[] = {
    {{K_UP}, NULL, "up, down", grid_move_down, -1, 9},
    {{K_DOWN}, NULL, NULL, grid_move_down, +1, 9},
    {{K_LEFT}, NULL, "left, right", grid_move_right, -1, 9},
    {{K_RIGHT}, NULL, NULL, grid_move_right, +1, 9},
    {{K_TAB}, NULL, "next, previous time", grid_move_on, +1, 9},
    {{K_BACK_TAB}, NULL, NULL, grid_move_on, -1, 9},
    {{K_PAGE_UP}, NULL, "a page up, down", turn_page, -1, 9},
    {{K_PAGE_DOWN}, NULL, NULL, turn_page, +1, 9},
    {{K_HOME}, NULL, "first, last column", go_to_column, 0, 9},
    {{K_END}, NULL, NULL, go_to_column, MAX_STAGES + PLANT_COLUMNS, 9},
    {{'g'}, NULL, "first, last job", go_to_row, 0, 9},
    {{'G'}, NULL, NULL, go_to_row, MAX_JOBS, 9},
    {{'/'}, "find", "find a job", find_job, 0, 8},
    {{'p'}, "due dates", "due dates and the like", switch_columns, 0, 6},
    {{'b'}, "flip", "flip to the baseline", flip_baseline, 0, 1},
    {{'u'}, "undo", "undo", undo_and_follow, -1, 1},
    {{'U', CONTROL('r')}, NULL, "redo", undo_and_follow, +1, 9},
    {{'s'}, "save", "save", save_shop, false, 1},
    {{K_ESCAPE, 'e'}, "chart", "back to the chart", close_view, 0, 0},
    {{'q'}, "quit", "quit", quit_app, 0, 7},
};
static const ActionTable table = ACTION_TABLE("Getting around", actions);
static const Action what_ifs[] = {WHAT_IF_KEYS};
static const ActionTable what_if_table = ACTION_TABLE("What if", what_ifs);
static const ActionTable *const tables[] = {&grid_edit_actions, &table, &what_if_table,
                                            &run_actions, NULL};

const ViewKind grid_view = {.tables = tables,
                            .draw = grid_draw,
                            .draw_hint = draw_hint,
                            .rank = rank,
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
    Grid *grid = NEW(Grid, 1);
    grid->plant_columns = !shop_is_classic(shop);
    app->editing->grid = grid;
    app->editing->editors++;
    app_push(app, &grid_view, grid);
    return grid_go_to(app, MAX(job, 0), MAX(stage, 0));
}
