/* Laying out and drawing the grid. A cell that differs from the baseline has a star, and a new job
 * or stage a plus, so that nothing rests on colour. */
#include "desk/edit.h"
#include "desk/version/match.h"
#include "desk/what_if.h"
#include "tui/edit/grid.h"
#include "tui/edit/overview.h"
#include "tui/edit/typing.h"

#include <string.h>

#define LEFT_OUT "(out) "

enum {
    HEADING_ROWS = 2,
    FEWEST_JOB_ROWS = 5,
    MARGIN = 2, /* of a cell: a space before its text and the mark after it */
    SWATCH = 2, /* the job's colour, left of its name */
    NARROWEST_NAME = 10,
    WIDEST_NAME = 60,
    WIDEST_SETTING = 17,
    LATENESS_WIDTH = 13,
    NARROWEST_CELL = 6,
    WIDEST_HEADING = 14,
    TOTAL_WIDTH = 9,
    NARROWEST_CHART_BESIDE = 90,
};

typedef struct {
    Grid *grid;
    const Desk *desk;
    const Scene *scene; /* NULL unless there is lateness to show */
    const Shop *shop, *baseline;
    Match was;
    bool totals;
} GridPage;

static int text_width(Time time)
{
    return (int)strlen(time_text(time).text);
}

static void measure_plant_columns(Grid *grid, const Shop *shop, Area area)
{
    Text text = {0};
    for (int c = shop->stage_count; c < shop->stage_count + PLANT_COLUMNS; c++) {
        int width = (int)strlen(grid_setting(grid, 0, c).property->key);
        for (JobIndex j = 0; j < shop->job_count; j++) {
            text_truncate(&text, 0);
            grid_setting_text(&text, shop, grid_setting(grid, j, c));
            width = MAX(width, area_measure(area, text_string(&text)));
        }
        grid->widths[c] = MAX(MIN(width, WIDEST_SETTING) + MARGIN, NARROWEST_CELL);
    }
    text_free(&text);
}

static void measure(Grid *grid, const Desk *desk, Area area)
{
    if (grid->widths_revision == desk_revision(desk) + 1)
        return;
    grid->widths_revision = desk_revision(desk) + 1;
    const Shop *shop = desk_whole_shop(desk);
    labels_free(grid->labels);
    grid->labels = labels_new(shop, area.canvas->charset);
    grid->number_width = (int)strlen(label_number(grid->labels, shop->job_count - 1).text) + 1;
    measure_plant_columns(grid, shop, area);
    grid->longest_name = NARROWEST_NAME;
    for (JobIndex j = 0; j < shop->job_count; j++)
        grid->longest_name =
            MAX(grid->longest_name, area_measure(area, shop->jobs[j].name) +
                                        (shop->jobs[j].left_out ? (int)strlen(LEFT_OUT) : 0));
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        /* The longest figure is no longer than the greatest with the finest decimals. */
        Time greatest = 0;
        Time grain = TIME_UNIT;
        int marks = 0;
        for (JobIndex j = 0; j < shop->job_count; j++) {
            greatest = MAX(greatest, shop_time(shop, j, k));
            marks = MAX(marks, shop_is_fixed(shop, j, k) +
                                   (shop_visit(shop, j, k)->machine_times.count > 0));
            while (shop_time(shop, j, k) % grain)
                grain /= 10;
        }
        const int figure = marks + text_width(greatest - greatest % TIME_UNIT + grain % TIME_UNIT);
        const int heading = MIN(area_measure(area, shop->stages[k].name), WIDEST_HEADING);
        grid->widths[k] = MAX(MAX(figure, heading) + MARGIN, NARROWEST_CELL);
    }
}

static int width_of_columns(const Grid *grid, StageIndex first, StageIndex end)
{
    int width = 0;
    for (StageIndex k = first; k < end; k++)
        width += grid->widths[k];
    return width;
}

static void scroll_columns(Grid *grid, int room)
{
    const StageIndex column = MAX(grid->column, 0);
    grid->first_column = MIN(grid->first_column, column);
    while (grid->first_column < column &&
           width_of_columns(grid, grid->first_column, column + 1) > room)
        grid->first_column++;
    while (grid->first_column > 0 &&
           width_of_columns(grid, grid->first_column - 1, grid->column_count) <= room)
        grid->first_column--;
    StageIndex end = grid->first_column + 1;
    while (end < grid->column_count && width_of_columns(grid, grid->first_column, end + 1) <= room)
        end++;
    grid->columns_shown = end - grid->first_column;
}

static void draw_cell(Grid *grid, Pen *pen, JobIndex row, StageIndex column, Style style,
                      const char *text, char mark)
{
    const int width = column < 0 ? grid->name_width - pen->column : grid->widths[column];
    if (mark != ' ')
        style = STYLE_WARNING | STYLE_BOLD;
    if (row == grid->row && column == grid->column) {
        style = STYLE_CURSOR | STYLE_BOLD;
        grid->cursor = area_part(pen->area, pen->row, pen->column, 1, width);
    }
    if (column < 0)
        pen_left(pen, style, text, width - 1);
    else
        pen_right(pen, style, text, width - 1);
    pen_text(pen, style, (const char[]){mark, '\0'});
}

static void draw_heading(const GridPage *sheet, Area area)
{
    Grid *grid = sheet->grid;
    Pen names = pen_at(area, 0, SWATCH);
    Pen machines = pen_at(area, 1, SWATCH);
    Text corner = {0};
    text_printf(&corner, sheet->shop->unit ? "times in %s" : "times%s",
                sheet->shop->unit ? sheet->shop->unit : "");
    draw_cell(grid, &names, ROW_STAGE_NAMES, COLUMN_JOB_NAMES, STYLE_FAINT, corner.bytes, ' ');
    text_free(&corner);
    pen_left(&machines, STYLE_FAINT, "machines", grid->name_width - SWATCH - 1);
    pen_text(&machines, STYLE_ACCENT, grid->first_column > 0 ? area_glyph(area, GLYPH_LEFT) : " ");
    const StageIndex end = grid->first_column + grid->columns_shown;
    for (StageIndex k = grid->first_column; k < end; k++) {
        if (k >= grid->stage_count) {
            draw_cell(grid, &names, ROW_STAGE_NAMES, k,
                      k == grid->column ? STYLE_STRONG : STYLE_ACCENT,
                      grid_setting(grid, 0, k).property->key, ' ');
            machines.column = names.column;
            continue;
        }
        const Stage *stage = &sheet->shop->stages[k];
        const Stage *old =
            sheet->was.stages[k] == NONE ? NULL : &sheet->baseline->stages[sheet->was.stages[k]];
        Text name = {0};
        display_append(&name, stage->name, grid->widths[k] - MARGIN, area.canvas->charset);
        draw_cell(grid, &names, ROW_STAGE_NAMES, k,
                  k == grid->column ? STYLE_STRONG : STYLE_ACCENT | STYLE_BOLD, text_string(&name),
                  !old                                  ? '+'
                  : strcmp(old->name, stage->name) != 0 ? '*'
                                                        : ' ');
        text_free(&name);
        draw_cell(grid, &machines, ROW_MACHINES, k, STYLE_ACCENT,
                  time_text(stage->machine_count * TIME_UNIT).text,
                  old && old->machine_count != stage->machine_count ? '*' : ' ');
    }
    if (end < grid->column_count)
        pen_glyph(&machines, STYLE_ACCENT, GLYPH_POINTER);
    if (sheet->totals)
        pen_right(&names, STYLE_FAINT, "total", TOTAL_WIDTH);
    if (sheet->scene)
        pen_right(&names, STYLE_FAINT, "lateness", pen_room(&names) - 2);
}

static char job_mark(const Job *job, const Job *old)
{
    if (!old)
        return '+';
    return strcmp(old->name, job->name) != 0 || old->left_out != job->left_out ? '*' : ' ';
}

static bool operation_changed(const GridPage *sheet, JobIndex j, StageIndex k)
{
    const JobIndex job = sheet->was.jobs[j];
    const StageIndex stage = sheet->was.stages[k];
    if (job == NONE || stage == NONE)
        return shop_time(sheet->shop, j, k) > 0;
    return shop_time(sheet->shop, j, k) != shop_time(sheet->baseline, job, stage) ||
           !properties_equal(&visit_properties, shop_visit(sheet->shop, j, k),
                             shop_visit(sheet->baseline, job, stage));
}

static void draw_value(const GridPage *sheet, Pen *pen, JobIndex j, int column, Style style)
{
    Grid *grid = sheet->grid;
    const bool timed = column < grid->stage_count;
    Text text = {0};
    if (!timed) {
        grid_setting_text(&text, sheet->shop, grid_setting(grid, j, column));
    } else if (shop_time(sheet->shop, j, column) > 0) {
        grid_time_text(&text, sheet->shop, j, column, pen->area.canvas->charset);
    } else {
        text_append(&text, pen->area.canvas->charset == CHARSET_ASCII
                               ? "-"
                               : area_glyph(pen->area, GLYPH_SKIP));
        style = sheet->shop->jobs[j].left_out ? style : STYLE_SKIP;
    }
    const bool changed = timed ? operation_changed(sheet, j, column)
                               : setting_changed(sheet->desk, grid_setting(grid, j, column));
    Text cut = {0};
    display_append(&cut, text_string(&text), grid->widths[column] - MARGIN,
                   pen->area.canvas->charset);
    draw_cell(grid, pen, j, column, style, text_string(&cut), changed ? '*' : ' ');
    text_free(&cut);
    text_free(&text);
}

static void draw_job(const GridPage *sheet, Area row, JobIndex j)
{
    Grid *grid = sheet->grid;
    const Job *job = &sheet->shop->jobs[j];
    const Job *old = sheet->was.jobs[j] == NONE ? NULL : &sheet->baseline->jobs[sheet->was.jobs[j]];
    const Style style = job->left_out ? STYLE_FAINT : STYLE_PLAIN;
    Pen pen = pen_at(row, 0, 0);
    if (j == grid->row)
        pen_text(&pen, row.canvas->colour ? style_of_job(job) : STYLE_STRONG,
                 area_glyph(row, GLYPH_POINTER));
    else if (row.canvas->colour && !job->left_out)
        pen_text(&pen, style_of_job(job), " ");
    pen.column = SWATCH;
    pen_right(&pen, STYLE_FAINT, label_number(grid->labels, j).text, grid->number_width - 1);
    pen.column++;
    Text name = {0};
    text_append(&name, job->left_out ? LEFT_OUT : "");
    label_append_name(&name, grid->labels, j,
                      MAX(grid->name_width - pen.column - 1 - (int)name.length, 0));
    draw_cell(grid, &pen, j, COLUMN_JOB_NAMES, j == grid->row ? style | STYLE_BOLD : style,
              text_string(&name), job_mark(job, old));
    text_free(&name);
    for (StageIndex k = grid->first_column; k < grid->first_column + grid->columns_shown; k++)
        draw_value(sheet, &pen, j, k, style);
    if (sheet->totals)
        pen_right(&pen, STYLE_FAINT, time_text(shop_job_total(sheet->shop, j)).text, TOTAL_WIDTH);
    if (sheet->scene)
        grid_draw_lateness(&pen, sheet->scene, job->id, pen_room(&pen) - 2);
}

static void draw_table(Grid *grid, Desk *desk, Area area, int lateness)
{
    const Shop *shop = desk_whole_shop(desk);
    const Shop *baseline = desk_baseline_shop(desk);
    const int columns = width_of_columns(grid, 0, grid->column_count) + lateness;
    const int for_names = MAX(area.width - columns - 2, area.width / 4 + grid->number_width);
    grid->table = area;
    grid->cursor = area_part(area, 0, 0, 0, 0);
    grid->name_width = MAX(MIN(grid->name_width, for_names), SWATCH + 2);
    grid->rows_shown = MAX(area.height - HEADING_ROWS, 0);
    grid->first_row =
        scroll_to_show(grid->first_row, MAX(grid->row, 0), grid->rows_shown, shop->job_count);
    scroll_columns(grid, area.width - grid->name_width - 2 - lateness);
    GridPage sheet = {grid,
                      desk,
                      lateness ? desk_scene(desk) : NULL,
                      shop,
                      baseline,
                      match_by_identity(shop, baseline),
                      grid->name_width + columns + TOTAL_WIDTH + 2 <= area.width};
    draw_heading(&sheet, area_take_top(&area, HEADING_ROWS));
    for (int r = 0; r < area.height && grid->first_row + r < shop->job_count; r++)
        draw_job(&sheet, area_row(area, r), grid->first_row + r);
    draw_scrollbar(area, grid->first_row, grid->rows_shown, shop->job_count);
    match_free(&sheet.was);
}

void grid_draw(App *app, void *state, Area area)
{
    (void)state;
    Grid *grid = grid_of(app);
    overview_header(app, &area);
    area_take_top(&area, area.height > 24);
    area = area_inset(area, 0, area.width >= 40);
    measure(grid, app->desk, area);
    const Shop *shop = desk_whole_shop(app->desk);
    const int lateness = shop_has_due_dates(shop) && area.width >= 60 ? LATENESS_WIDTH : 0;
    grid->name_width = SWATCH + grid->number_width + MIN(grid->longest_name + MARGIN, WIDEST_NAME);
    const int width = grid->name_width + TOTAL_WIDTH + lateness + 2 +
                      width_of_columns(grid, 0, grid->column_count);
    if (area.width - width >= NARROWEST_CHART_BESIDE) {
        draw_table(grid, app->desk, area_take_left(&area, width), lateness);
        area_take_left(&area, 2);
    } else {
        const int wanted = HEADING_ROWS + shop->job_count;
        const int fewest = MIN(wanted, MAX(HEADING_ROWS + FEWEST_JOB_ROWS, area.height * 2 / 5));
        const Area table = overview_share(app, &area, fewest, wanted);
        draw_table(grid, app->desk, area_part(table, 0, 0, table.height, width), lateness);
    }
    overview_draw(app, area);
}

bool grid_click(App *app, int row, int column)
{
    const Grid *grid = grid_of(app);
    if (!area_holds(grid->table, row, column))
        return false;
    const int below_heading = row - grid->table.top - HEADING_ROWS;
    const int along = column - grid->table.left - grid->name_width;
    StageIndex stage = grid->first_column;
    while (stage < grid->first_column + grid->columns_shown - 1 &&
           width_of_columns(grid, grid->first_column, stage + 1) <= along)
        stage++;
    grid_go_to(app, below_heading + (below_heading < 0 ? 0 : grid->first_row),
               along < 0 ? COLUMN_JOB_NAMES : stage);
    return true;
}
