/* Where the grid's cursor is, and keeping the chart's selection with it. */
#include "desk/edit.h"
#include "tui/edit/editing.h"
#include "tui/edit/grid.h"

Grid *grid_of(const App *app)
{
    Grid *grid = app->editing->grid;
    const Shop *shop = desk_whole_shop(app->desk);
    grid->row = CLAMP(grid->row, ROW_STAGE_NAMES, shop->job_count - 1);
    grid->stage_count = shop->stage_count;
    grid->column_count = shop->stage_count + (grid->plant_columns ? PLANT_COLUMNS : 0);
    grid->column = CLAMP(grid->column, COLUMN_JOB_NAMES, grid->column_count - 1);
    if (grid->column >= shop->stage_count)
        grid->row = MAX(grid->row, 0);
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
    return grid->column < grid->stage_count ? CELL_TIME : CELL_SETTING;
}

StageIndex grid_stage(const Grid *grid)
{
    return grid->column < grid->stage_count ? grid->column : NONE;
}

Redraw grid_go_to(App *app, JobIndex row, StageIndex column)
{
    Grid *grid = grid_of(app);
    grid->row = row;
    grid->column = column;
    grid = grid_of(app);
    const Shop *whole = desk_whole_shop(app->desk);
    grid->job = grid->row < 0 ? NONE : whole->jobs[grid->row].id;
    grid->stage = grid_stage(grid) == NONE ? NONE : whole->stages[grid->column].id;
    grid->revision = desk_revision(app->desk);
    const Shop *shown = desk_scene(app->desk)->shop;
    chart_select(app, shop_job_with_id(shown, grid->job), shop_stage_with_id(shown, grid->stage));
    return REDRAW_VIEW;
}

Redraw grid_follow(App *app)
{
    const Grid *grid = app->editing->grid;
    if (!grid || grid->revision == desk_revision(app->desk))
        return REDRAW_NOTHING;
    const JobIndex row = shop_job_with_id(desk_whole_shop(app->desk), grid->job);
    const StageIndex column = shop_stage_with_id(desk_whole_shop(app->desk), grid->stage);
    return grid_go_to(app, row == NONE ? grid->row : row, column == NONE ? grid->column : column);
}

Redraw grid_move_down(App *app, int rows)
{
    const Grid *grid = grid_of(app);
    const bool from_corner = rows > 0 && grid_cell_kind(grid) == CELL_UNIT;
    return grid_go_to(app, grid->row + rows + from_corner, grid->column);
}

Redraw grid_move_right(App *app, int columns)
{
    const Grid *grid = grid_of(app);
    return grid_go_to(app, grid->row, grid->column + columns);
}

Redraw grid_move_on(App *app, int direction)
{
    const Grid *grid = grid_of(app);
    const Shop *shop = desk_whole_shop(app->desk);
    if (grid_cell_kind(grid) != CELL_TIME)
        return grid_move_right(app, direction);
    const int next = grid->row * shop->stage_count + grid->column + direction;
    const int cell = CLAMP(next, 0, shop->job_count * shop->stage_count - 1);
    return grid_go_to(app, cell / shop->stage_count, cell % shop->stage_count);
}
