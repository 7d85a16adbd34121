/* Laying out and drawing the grid. A cell that differs from the baseline has a star, and a new job
 * or stage a plus, so that nothing rests on colour. */
#include "desk/edit.h"
#include "desk/match.h"
#include "desk/what_if.h"
#include "tui/edit/grid.h"
#include "tui/edit/overview.h"
#include "tui/draw/short_name.h"

#include <string.h>

#define LEFT_OUT "(out) "

enum {
    HEADING_ROWS = 2,
    FEWEST_JOB_ROWS = 5,
    MARGIN = 2, /* of a cell: a space before its text and the mark after it */
    SWATCH = 2, /* the job's colour, left of its name */
    NARROWEST_NAME = 10,
    WIDEST_NAME = 34,
    NARROWEST_CELL = 6,
    WIDEST_HEADING = 14,
    TOTAL_WIDTH = 9,
    NARROWEST_CHART_BESIDE = 90,
};

typedef struct {
    Grid *grid;
    const Shop *shop, *baseline;
    Match was;
    bool totals;
} GridPage;

static int text_width(Time time)
{
    return (int)strlen(time_text(time).text);
}

static void measure(Grid *grid, const Desk *desk, Area area)
{
    if (grid->widths_revision == desk_revision(desk) + 1)
        return;
    grid->widths_revision = desk_revision(desk) + 1;
    const Shop *shop = desk_whole_shop(desk);
    grid->longest_name = NARROWEST_NAME;
    for (JobIndex j = 0; j < shop->job_count; j++)
        grid->longest_name =
            MAX(grid->longest_name, area_measure(area, shop->jobs[j].name) +
                                        (shop->jobs[j].left_out ? (int)strlen(LEFT_OUT) : 0));
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        /* The longest figure is no longer than the greatest with the finest decimals. */
        Time greatest = 0;
        Time grain = TIME_UNIT;
        for (JobIndex j = 0; j < shop->job_count; j++) {
            greatest = MAX(greatest, shop_time(shop, j, k));
            while (shop_time(shop, j, k) % grain)
                grain /= 10;
        }
        const int figure = text_width(greatest - greatest % TIME_UNIT + grain % TIME_UNIT);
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

static void scroll_columns(Grid *grid, int stage_count, int room)
{
    const StageIndex column = MAX(grid->column, 0);
    grid->first_column = MIN(grid->first_column, column);
    while (grid->first_column < column &&
           width_of_columns(grid, grid->first_column, column + 1) > room)
        grid->first_column++;
    while (grid->first_column > 0 &&
           width_of_columns(grid, grid->first_column - 1, stage_count) <= room)
        grid->first_column--;
    StageIndex end = grid->first_column + 1;
    while (end < stage_count && width_of_columns(grid, grid->first_column, end + 1) <= room)
        end++;
    grid->columns_shown = end - grid->first_column;
}

static void draw_cell(Grid *grid, Pen *pen, JobIndex row, StageIndex column, Style style,
                      const char *text, char mark)
{
    const int width = column < 0 ? grid->name_width - SWATCH : grid->widths[column];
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
    if (end < sheet->shop->stage_count)
        pen_glyph(&machines, STYLE_ACCENT, GLYPH_POINTER);
    if (sheet->totals)
        pen_right(&names, STYLE_FAINT, "total", TOTAL_WIDTH);
}

static char job_mark(const Job *job, const Job *old)
{
    if (!old)
        return '+';
    return strcmp(old->name, job->name) != 0 || old->left_out != job->left_out ? '*' : ' ';
}

static void draw_job(const GridPage *sheet, Area row, JobIndex j)
{
    Grid *grid = sheet->grid;
    const Job *job = &sheet->shop->jobs[j];
    const Job *old = sheet->was.jobs[j] == NONE ? NULL : &sheet->baseline->jobs[sheet->was.jobs[j]];
    const char *skip = row.canvas->charset == CHARSET_ASCII ? "-" : area_glyph(row, GLYPH_SKIP);
    const Style style = job->left_out ? STYLE_FAINT : STYLE_PLAIN;
    Pen pen = pen_at(row, 0, 0);
    if (j == grid->row)
        pen_text(&pen, row.canvas->colour ? style_of_job(job) : STYLE_STRONG,
                 area_glyph(row, GLYPH_POINTER));
    else if (row.canvas->colour && !job->left_out)
        pen_text(&pen, style_of_job(job), " ");
    pen.column = SWATCH;
    Text name = {0};
    text_append(&name, job->left_out ? LEFT_OUT : "");
    short_name(&name, job->name, grid->name_width - SWATCH - 1 - (int)name.length,
               row.canvas->charset);
    draw_cell(grid, &pen, j, COLUMN_JOB_NAMES, j == grid->row ? style | STYLE_BOLD : style,
              text_string(&name), job_mark(job, old));
    text_free(&name);
    for (StageIndex k = grid->first_column; k < grid->first_column + grid->columns_shown; k++) {
        const Time time = job->times[k];
        const Time before =
            old && sheet->was.stages[k] != NONE ? old->times[sheet->was.stages[k]] : 0;
        const TimeText figure = time_text(time);
        draw_cell(grid, &pen, j, k, time || job->left_out ? style : STYLE_SKIP,
                  time ? figure.text : skip, time != before ? '*' : ' ');
    }
    if (sheet->totals)
        pen_right(&pen, STYLE_FAINT, time_text(shop_job_total(sheet->shop, j)).text, TOTAL_WIDTH);
}

static void draw_table(Grid *grid, const Desk *desk, Area area)
{
    const Shop *shop = desk_whole_shop(desk);
    const Shop *baseline = desk_baseline_shop(desk);
    const int columns = width_of_columns(grid, 0, shop->stage_count);
    const int for_names = MAX(area.width - columns - 2, area.width / 4);
    grid->table = area;
    grid->cursor = area_part(area, 0, 0, 0, 0);
    grid->name_width = MAX(MIN(grid->name_width, for_names), SWATCH + 2);
    grid->rows_shown = MAX(area.height - HEADING_ROWS, 0);
    grid->first_row =
        scroll_to_show(grid->first_row, MAX(grid->row, 0), grid->rows_shown, shop->job_count);
    scroll_columns(grid, shop->stage_count, area.width - grid->name_width - 2);
    GridPage sheet = {grid, shop, baseline, match_by_identity(shop, baseline),
                      grid->name_width + columns + TOTAL_WIDTH + 2 <= area.width};
    draw_heading(&sheet, area_take_top(&area, HEADING_ROWS));
    for (int r = 0; r < area.height && grid->first_row + r < shop->job_count; r++)
        draw_job(&sheet, area_row(area, r), grid->first_row + r);
    draw_scrollbar(area, grid->first_row, grid->rows_shown, shop->job_count);
    match_free(&sheet.was);
}

/* Below, the chart takes what it needs, as long as a handful of jobs stay in view. */
static int table_height(const Shop *shop, int height)
{
    const int wanted = HEADING_ROWS + shop->job_count;
    const int fair = MIN(wanted, MAX(HEADING_ROWS + FEWEST_JOB_ROWS, height * 2 / 5));
    return MIN(wanted, MAX(fair, height - 1 - overview_height(shop, height - 1 - fair)));
}

void grid_draw(App *app, void *state, Area area)
{
    (void)state;
    Grid *grid = grid_of(app);
    overview_header(app, &area);
    area_take_top(&area, area.height > 24);
    area = area_inset(area, 0, area.width >= 40);
    measure(grid, app->desk, area);
    grid->name_width = SWATCH + MIN(grid->longest_name + MARGIN, WIDEST_NAME);
    const int width = grid->name_width + TOTAL_WIDTH + 2 +
                      width_of_columns(grid, 0, desk_whole_shop(app->desk)->stage_count);
    if (area.width - width >= NARROWEST_CHART_BESIDE) {
        draw_table(grid, app->desk, area_take_left(&area, width));
        area_take_left(&area, 2);
    } else {
        const Area table =
            area_take_top(&area, table_height(desk_whole_shop(app->desk), area.height));
        draw_table(grid, app->desk, area_part(table, 0, 0, table.height, width));
        area_take_top(&area, 1);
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
