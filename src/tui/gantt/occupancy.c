#include "tui/gantt/parts.h"

#include <math.h>

/* Adds to each column the part of it that the operation covers. */
static void add_work(const Layout *layout, const Operation *operation, double *busy)
{
    enum { PARTS = 256 };
    const int first = MAX(layout_place(layout, operation->start, PARTS), 0);
    const int end = MIN(layout_place(layout, operation->end, PARTS), layout->plot.width * PARTS);
    for (int column = first / PARTS; column * PARTS < end; column++)
        busy[column] +=
            (double)(MIN(end, (column + 1) * PARTS) - MAX(first, column * PARTS)) / PARTS;
}

void draw_occupancy(const Layout *layout, StageIndex stage)
{
    const Gantt *gantt = layout->gantt;
    const Area plot = layout->plot;
    double *busy = NEW(double, plot.width);
    for (JobIndex j = 0; j < gantt->shop->job_count; j++) {
        if (schedule_at(gantt->schedule, j, stage)->machine != NONE)
            add_work(layout, schedule_at(gantt->schedule, j, stage), busy);
    }
    const int rows = layout->spacing.thickness;
    const int limit = MIN(plot.width, layout_place(layout, gantt->schedule->makespan, 1));
    const int row = CLAMP(layout_lane_row(layout, stage, 0), 0, plot.height - 1);
    for (int column = 0; column < limit; column++) {
        if (plot.height > 0 && layout_is_closed(layout, row, column))
            continue;
        const double share = busy[column] / gantt->shop->stages[stage].machine_count;
        const int eighths = MAX((int)lround(share * (8 * rows - 1)), share > 0);
        for (int up = 0; up < rows && eighths > 8 * up; up++) {
            Pen pen = pen_at(plot, layout_skip_row(layout, stage) - 1 - up, column);
            pen_cells(&pen, gantt->critical ? STYLE_RULE : STYLE_ACCENT,
                      glyph_from_bottom(eighths - 8 * up, plot.canvas->charset), 1);
        }
    }
    free(busy);
    for (JobIndex j = 0; j < gantt->shop->job_count; j++) {
        if (gantt->critical ? bar_style(layout, j, stage) != STYLE_BAR_MUTED
                            : bar_ends_late(gantt, j, stage))
            draw_bar_in_place(layout, j, stage);
    }
    if (gantt->job != NONE)
        draw_bar_in_place(layout, gantt->job, stage);
}
