#include "tui/gantt/parts.h"

#define NARROW_BAR 1.25 /* columns: bars narrower than this are drawn in half columns */

typedef struct {
    StageIndex stage;
    const JobIndex *jobs; /* by start */
    int count;
} Track;

static const Operation *operation_of(const Layout *layout, Track lane, int index)
{
    return schedule_at(layout->gantt->schedule, lane.jobs[index], lane.stage);
}

/* A bar too short for a column borrows the next one, so that it is not lost. */
static void draw_whole_columns(const Layout *layout, Track lane)
{
    const Time last = operation_of(layout, lane, lane.count - 1)->end;
    const int limit = layout_place(layout, MAX(last, layout->gantt->schedule->makespan), 1);
    int taken = INT_MIN;
    for (int i = 0; i < lane.count; i++) {
        const Operation *operation = operation_of(layout, lane, i);
        const int start = layout_place(layout, operation->start, 1);
        const int first = start < 0 ? start : MIN(MAX(start, taken), MAX(limit, 1) - 1);
        const int end = MAX(layout_place(layout, operation->end, 1), first + 1);
        const bool astray = first > start + 1 && layout_place(layout, operation->end, 1) <= first;
        if (astray && lane.jobs[i] != layout->gantt->job)
            continue;
        draw_bar(layout, lane.jobs[i], lane.stage, first, end);
        taken = end;
    }
}

static void draw_halves(Pen *pen, Style left, Style right, bool edge)
{
    if (left == STYLE_BAR_MUTED && right == STYLE_BAR_MUTED)
        pen_cells(pen, left, "░", 1);
    else if (left == right && left != STYLE_PLAIN)
        pen_cells(pen, left, edge ? "▏" : " ", 1);
    else if (left != STYLE_PLAIN && left != STYLE_BAR_MUTED)
        pen_cells(pen, style_two_tone(left, right), "▌", 1);
    else if (right != STYLE_PLAIN && right != STYLE_BAR_MUTED)
        pen_cells(pen, style_two_tone(right, left), "▐", 1);
    else
        pen->column++;
}

static void draw_half_columns(const Layout *layout, Track lane, int row)
{
    const int count = 2 * layout->plot.width;
    JobIndex *owners = NEW(JobIndex, count);
    for (int half = 0; half < count; half++)
        owners[half] = NONE;
    for (int i = 0; i < lane.count; i++) {
        const Operation *operation = operation_of(layout, lane, i);
        const int first = layout_place(layout, operation->start, 2);
        const int end = layout_place(layout, operation->end, 2);
        for (int half = MAX(first, 0); half < MIN(end, count); half++) {
            if (half < first + 1 || half >= end - 1 || !layout_is_closed(layout, row, half / 2)) {
                owners[half] = lane.jobs[i];
                continue;
            }
            draw_pause(layout, row, half / 2, half / 2 + 1,
                       bar_style(layout, lane.jobs[i], lane.stage) | STYLE_AS_INK);
        }
    }
    Pen pen = pen_at(layout->plot, row, 0);
    Style before = STYLE_PLAIN;
    for (int half = 0; half < count; half += 2) {
        Style styles[2];
        for (int side = 0; side < 2; side++) {
            const JobIndex job = owners[half + side];
            styles[side] = job == NONE ? STYLE_PLAIN : bar_style(layout, job, lane.stage);
        }
        const bool changes = owners[half] != owners[half + 1] ||
                             (before == styles[0] && half > 0 && owners[half - 1] != owners[half]);
        draw_halves(&pen, styles[0], styles[1], changes);
        before = styles[1];
    }
    free(owners);
    for (int i = 0; i < lane.count; i++) {
        if (bar_ends_late(layout->gantt, lane.jobs[i], lane.stage))
            draw_bar_in_place(layout, lane.jobs[i], lane.stage);
    }
}

void draw_lanes(const Layout *layout, StageIndex stage)
{
    const Gantt *gantt = layout->gantt;
    JobIndex *jobs = NEW(JobIndex, gantt->shop->job_count);
    const int count = schedule_work_list(gantt->schedule, stage, jobs);
    const Canvas *canvas = layout->plot.canvas;
    const bool halves = canvas->colour && canvas->charset == CHARSET_UTF8 &&
                        layout->spacing.thickness == 1 &&
                        layout_bar_width(layout, stage) < NARROW_BAR;
    for (Track lane = {stage, jobs, 0}; lane.jobs < jobs + count; lane.jobs += lane.count) {
        const MachineIndex machine = operation_of(layout, lane, 0)->machine;
        for (lane.count = 1; lane.jobs + lane.count < jobs + count; lane.count++) {
            if (operation_of(layout, lane, lane.count)->machine != machine)
                break;
        }
        const int row = layout_lane_row(layout, stage, machine);
        for (int i = 0; i < lane.count; i++)
            draw_setup(layout, lane.jobs[i], stage);
        if (!halves)
            draw_whole_columns(layout, lane);
        else if (row >= 0 && row < layout->plot.height)
            draw_half_columns(layout, lane, row);
    }
    free(jobs);
    if (halves && gantt->job != NONE) /* however small it is */
        draw_bar_in_place(layout, gantt->job, stage);
}
