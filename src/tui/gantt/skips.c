#include "tui/gantt/parts.h"

#include <stdio.h>

enum { SHORTEST_NAME = 6, LONGEST_NAME = 24 };

/* What a marker would hide, from the least missed to the most. */
typedef enum { HIDES_NOTHING, HIDES_FILL, HIDES_EDGE, HIDES_NAME } Harm;

/* The jobs that pass the stage at one column. */
typedef struct {
    int count;
    JobIndex job; /* the one that stands out, if it is among them */
} Passing;

static bool stands_out(const Gantt *gantt, JobIndex job)
{
    return job == gantt->lit_job || job == gantt->job;
}

static Passing *gather(const Layout *layout, StageIndex stage)
{
    const Schedule *schedule = layout->gantt->schedule;
    Passing *passings = NEW(Passing, layout->plot.width);
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        const Operation *operation = schedule_at(schedule, j, stage);
        if (!schedule->placed[j] || operation->machine != NONE)
            continue;
        const int column = layout_place(layout, operation->start, 1);
        if (column < 0 || column >= layout->plot.width)
            continue;
        if (passings[column].count++ == 0 || stands_out(layout->gantt, j))
            passings[column].job = j;
    }
    return passings;
}

static Style marker_style(const Gantt *gantt, JobIndex job, StageIndex stage)
{
    if (job == gantt->job && stage == gantt->stage)
        return STYLE_BAR_SELECTED;
    return stands_out(gantt, job) ? STYLE_SKIP_LIT : STYLE_SKIP;
}

/* The name goes on the right, or on the left of a marker at the right edge. */
static void draw_named(const Layout *layout, StageIndex stage, Passing passing, int column,
                       int room_left, int room_right)
{
    const Gantt *gantt = layout->gantt;
    const Style style = marker_style(gantt, passing.job, stage);
    const bool special = stands_out(gantt, passing.job);
    const char *name = gantt->shop->jobs[passing.job].name;
    Pen pen = pen_at(layout->plot, layout_skip_row(layout, stage), column);
    char several[24];
    pen_glyph(&pen, style, special ? GLYPH_SKIP_LIT : GLYPH_SKIP);
    if (passing.count > 1 && !special) {
        snprintf(several, sizeof several, "%s%d", area_glyph(pen.area, GLYPH_TIMES), passing.count);
        if (area_measure(pen.area, several) > room_right)
            return;
        name = several;
    }
    const int whole = area_measure(pen.area, name);
    const int width = MIN(whole, LONGEST_NAME);
    if (width > pen_room(&pen) && width <= room_left) {
        pen.column = column - width;
        room_right = width;
    }
    if (special || width <= room_right || room_right >= SHORTEST_NAME)
        pen_short_name(&pen, style, name, MIN(room_right, LONGEST_NAME));
}

static const CanvasCell *cell_at(Area plot, int row, int column)
{
    return canvas_cell(plot.canvas, plot.top + row, plot.left + column);
}

/* Nothing is there but perhaps the grid or the makespan's line. */
static bool is_free(const CanvasCell *cell)
{
    return (cell->style & STYLE_ROLE_MASK) <= STYLE_WARNING;
}

static void draw_in_own_row(const Layout *layout, StageIndex stage, const Passing *passings)
{
    const Area plot = layout->plot;
    const int row = layout_skip_row(layout, stage);
    if (row < 0 || row >= plot.height)
        return;
    for (int column = 0; column < plot.width; column++) {
        if (passings[column].count == 0)
            continue;
        int next = column + 1;
        while (next < plot.width && passings[next].count == 0)
            next++;
        int free_from = column;
        while (free_from > 0 && is_free(cell_at(plot, row, free_from - 1)))
            free_from--;
        draw_named(layout, stage, passings[column], column, column - free_from - 1,
                   next - column - 1 - (next < plot.width));
    }
}

static Harm harm_at(Area plot, int row, int column)
{
    enum { SHADE = 0x2591, EDGE = 0x258f };
    const CanvasCell *cell = cell_at(plot, row, column);
    const CodePoint code = cell->codes[0];
    if (is_free(cell))
        return HIDES_NOTHING;
    if (code == ' ' || code == '=' || code == SHADE)
        return HIDES_FILL;
    return code == EDGE || code == '|' ? HIDES_EDGE : HIDES_NAME;
}

/* What follows a marker within a name would read as another name. */
static void erase_rest_of_name(Pen *pen, Style bar)
{
    while (pen_room(pen) > 0 && cell_at(pen->area, pen->row, pen->column)->style == bar &&
           harm_at(pen->area, pen->row, pen->column) != HIDES_EDGE)
        pen_cells(pen, bar, " ", 1);
}

static void draw_over_lanes(const Layout *layout, StageIndex stage, Passing passing, int column)
{
    const Area plot = layout->plot;
    int best = NONE;
    for (int row = MAX(layout->tops[stage], 0);
         row < MIN(layout_skip_row(layout, stage), plot.height); row++) {
        if (best == NONE || harm_at(plot, row, column) <= harm_at(plot, best, column))
            best = row;
    }
    const bool special = stands_out(layout->gantt, passing.job);
    if (best == NONE)
        return;
    const Style under = cell_at(plot, best, column)->style;
    const bool on_bar = under >= STYLE_BAR && under < ROLE_COUNT;
    const bool on_name = on_bar && harm_at(plot, best, column) == HIDES_NAME;
    Pen pen = pen_at(plot, best, column);
    pen_glyph(&pen, on_bar && !special ? under : marker_style(layout->gantt, passing.job, stage),
              special ? GLYPH_SKIP_LIT : GLYPH_SKIP);
    if (on_name)
        erase_rest_of_name(&pen, under);
}

void draw_skips(const Layout *layout, StageIndex stage)
{
    if (layout->skips[stage] == 0)
        return;
    Passing *passings = gather(layout, stage);
    if (layout_has_skip_row(layout, stage)) {
        draw_in_own_row(layout, stage, passings);
    } else {
        /* Many markers would hide a stage's only row; its margin counts them instead. */
        const bool crowded = layout->by_stage && layout->skips[stage] > layout->plot.width / 4;
        for (int column = 0; column < layout->plot.width; column++) {
            const Passing passing = passings[column];
            if (passing.count > 0 && (!crowded || stands_out(layout->gantt, passing.job)))
                draw_over_lanes(layout, stage, passing, column);
        }
    }
    free(passings);
}
