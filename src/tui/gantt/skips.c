#include "tui/gantt/parts.h"

#include <string.h>

enum { SHORTEST_NAME = 6, LONGEST_NAME = 24 };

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
    const bool few = layout->gantt->few_skips && !layout_has_skip_row(layout, stage);
    Passing *passings = NEW(Passing, layout->plot.width);
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        const Operation *operation = schedule_at(schedule, j, stage);
        if (!schedule->placed[j] || operation->machine != NONE ||
            (few && !stands_out(layout->gantt, j)))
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
    if (stands_out(gantt, job))
        return STYLE_SKIP_LIT;
    return gantt->few_skips && gantt->critical ? STYLE_FAINT : STYLE_SKIP;
}

/* In ASCII the marker is a letter, and would make a word with any name but a code such as J3. */
static bool needs_space(const Layout *layout, Passing passing)
{
    const char *name = layout->gantt->shop->jobs[passing.job].name;
    const bool code = passing.count == 1 && name[0] >= 'A' && name[0] <= 'Z' && name[1] &&
                      name[1 + strspn(name + 1, "0123456789")] == '\0';
    return layout->plot.canvas->charset == CHARSET_ASCII && !code;
}

/* The label goes on the right, or on the left of a marker at the right edge. */
static void draw_named(const Layout *layout, StageIndex stage, Passing passing, int column,
                       int room_left, int room_right)
{
    const Gantt *gantt = layout->gantt;
    const Style style = marker_style(gantt, passing.job, stage);
    const bool special = stands_out(gantt, passing.job);
    const int gap = needs_space(layout, passing);
    Pen pen = pen_at(layout->plot, layout_skip_row(layout, stage), column);
    pen_glyph(&pen, style, special ? GLYPH_SKIP_LIT : GLYPH_SKIP);
    const bool several = passing.count > 1 && !special;
    const bool crowded = layout->skips[stage] * LONGEST_NAME > layout->plot.width;
    if (gantt->few_skips && crowded && !special && !several)
        return;
    Text label = {0};
    if (several)
        text_printf(&label, "%s%d", area_glyph(pen.area, GLYPH_TIMES), passing.count);
    else
        label_append(&label, gantt->labels, passing.job, LONGEST_NAME);
    const int width = area_measure(pen.area, text_string(&label));
    const bool on_left = !several && width + gap > pen_room(&pen) && width + gap <= room_left;
    const int room = on_left ? width : MIN(room_right - gap, LONGEST_NAME);
    pen.column = on_left ? column - width - gap : pen.column + gap;
    if (gap && room > 0 && (width <= room || (special && !several))) {
        Pen space = pen_at(pen.area, pen.row, on_left ? column - 1 : column + 1);
        pen_cells(&space, style, " ", 1);
    }
    if (width <= room)
        pen_text(&pen, style, text_string(&label));
    else if (!several && (special || room >= SHORTEST_NAME))
        pen_label(&pen, style, gantt->labels, passing.job, room);
    text_free(&label);
}

/* Nothing is there but perhaps the grid, a line or closed time. */
static bool is_free(Area plot, int row, int column)
{
    const Style role = plot_cell(plot, row, column)->style & STYLE_ROLE_MASK;
    return role <= STYLE_WARNING && role != STYLE_BAD;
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
        while (free_from > 0 && is_free(plot, row, free_from - 1))
            free_from--;
        draw_named(layout, stage, passings[column], column, column - free_from - 1,
                   next - column - 1 - (next < plot.width));
    }
}

/* A marker that touched a bar would seem to be that bar's. */
static bool has_room(Area plot, int row, int column)
{
    for (int near = MAX(column - 1, 0); near < MIN(column + 2, plot.width); near++) {
        if (!is_free(plot, row, near))
            return false;
    }
    return true;
}

static void draw_marker(Pen pen, const Gantt *gantt, JobIndex job, StageIndex stage)
{
    pen_glyph(&pen, marker_style(gantt, job, stage),
              stands_out(gantt, job) ? GLYPH_SKIP_LIT : GLYPH_SKIP);
}

static bool draw_between_bars(const Layout *layout, StageIndex stage, JobIndex job, int column)
{
    const Area plot = layout->plot;
    for (int lane = layout_lane_count(layout, stage) - 1; lane >= 0; lane--) {
        const int row = layout_lane_row(layout, stage, lane);
        if (row >= 0 && row < plot.height && has_room(plot, row, column)) {
            draw_marker(pen_at(plot, row, column), layout->gantt, job, stage);
            return true;
        }
    }
    return false;
}

/* Skips that find no place between the bars have one marker beside the stage's name. */
static void draw_among_lanes(const Layout *layout, StageIndex stage, const Passing *passings)
{
    /* Many markers would hide a stage's only row; its margin counts them instead. */
    const bool crowded = layout->by_stage && layout->skips[stage] > layout->plot.width / 4;
    JobIndex homeless = NONE;
    for (int column = 0; column < layout->plot.width; column++) {
        const JobIndex job = passings[column].job;
        const bool special = stands_out(layout->gantt, job);
        if (passings[column].count > 0 && (!crowded || special) &&
            !draw_between_bars(layout, stage, job, column) && (homeless == NONE || special))
            homeless = job;
    }
    const int row = MAX(layout_lane_row(layout, stage, 0), 0);
    if (homeless != NONE && layout->skip_margin && row < layout_skip_row(layout, stage))
        draw_marker(pen_at(layout->stages, row, layout->stages.width - 2), layout->gantt, homeless,
                    stage);
}

void draw_skips(const Layout *layout, StageIndex stage)
{
    if (layout->skips[stage] == 0)
        return;
    Passing *passings = gather(layout, stage);
    if (layout_has_skip_row(layout, stage))
        draw_in_own_row(layout, stage, passings);
    else
        draw_among_lanes(layout, stage, passings);
    free(passings);
}
