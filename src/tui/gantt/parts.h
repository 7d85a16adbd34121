/* The parts of a Gantt chart, in the order that gantt_draw() lays them down. */
#ifndef TUI_GANTT_PARTS_H
#define TUI_GANTT_PARTS_H

#include "tui/gantt/layout.h"

/* The ticks, and a faint grid under the bars. */
void draw_axis(const Layout *layout);
/* Shades each lane's closed time, and returns what Layout.closed needs, for the caller to free. */
bool *draw_closed_time(const Layout *layout);
/* The upright lines that go under the bars: folds, the makespan, and one job's due date. */
void draw_lines(const Layout *layout);
/* A stage's name and machines on the left, and its load on the right. */
void draw_margins(const Layout *layout, StageIndex stage, double load, bool bottleneck);
/* Each machine's bars. */
void draw_lanes(const Layout *layout, StageIndex stage);
/* One lane for the stage: how many of its machines are busy. */
void draw_occupancy(const Layout *layout, StageIndex stage);
void draw_skips(const Layout *layout, StageIndex stage);
void draw_now(const Layout *layout);
/* Under the plot: the due dates that are missed, and the jobs left out. */
void draw_foot(const Layout *layout);

/* One job's bar with its name, over columns [first, end), which may reach out of view. */
void draw_bar(const Layout *layout, JobIndex job, StageIndex stage, int first, int end);
/* The same where the job's times put it, at least one column wide. */
void draw_bar_in_place(const Layout *layout, JobIndex job, StageIndex stage);
/* The line across closed time. The marks of downtime stay, since they say why the work pauses. */
void draw_pause(const Layout *layout, int row, int first, int end, Style style);
void draw_setup(const Layout *layout, JobIndex job, StageIndex stage);
/* A bar's role: its job's, unless it is muted or fixed. */
Style bar_style(const Layout *layout, JobIndex job, StageIndex stage);

/* Whether it is the last operation of a late job. */
bool bar_ends_late(const Gantt *gantt, JobIndex job, StageIndex stage);
const char *closed_cell(Area area, const Gantt *gantt);

static inline const CanvasCell *plot_cell(Area plot, int row, int column)
{
    return canvas_cell(plot.canvas, plot.top + row, plot.left + column);
}

static inline bool is_lit(const Gantt *gantt, StageIndex stage)
{
    return gantt->lit_job != NONE && shop_time(gantt->shop, gantt->lit_job, stage) == 0;
}

#endif
