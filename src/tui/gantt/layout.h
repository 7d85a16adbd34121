/* Where a Gantt chart's parts go in a rectangle. It depends on the shop and not on the schedule,
 * so nothing moves while stepping. A lane is one machine's row of bars, or a whole stage's. */
#ifndef TUI_GANTT_LAYOUT_H
#define TUI_GANTT_LAYOUT_H

#include "tui/gantt/gantt.h"

typedef struct {
    int thickness; /* rows a lane */
    bool skip_rows;
    int gap; /* rows between stages */
    int axis_rows;
} Spacing;

typedef struct {
    const Gantt *gantt;
    bool by_stage;
    Spacing spacing;
    Area heading; /* the axis rows, across the whole chart */
    Area axis;    /* the part of those above the plot */
    Area stages, machines, plot, loads, scrollbar;
    Area dues, left_out; /* a row each under the plot, if the shop has any */
    bool skip_margin;    /* the stages have a column for skips that find no place */
    int row_count, scroll;
    int skips[MAX_STAGES];      /* jobs that skip each stage */
    bool spare_row[MAX_STAGES]; /* a row for its skips, though there is not one for every stage */
    const bool *closed;         /* while drawing: [row of the plot * its width + column]; or NULL */
    int tops[MAX_STAGES];       /* each stage's first row in the plot; it may be out of view */
} Layout;

Layout layout_chart(Area area, const Gantt *gantt);

int layout_lane_count(const Layout *layout, StageIndex stage);
/* These are rows of the plot. A lane's text goes on the one of its rows that this gives. */
int layout_lane_row(const Layout *layout, StageIndex stage, int lane);
/* The row after the stage's lanes, which holds its skips if it has a row for them. */
int layout_skip_row(const Layout *layout, StageIndex stage);
bool layout_has_skip_row(const Layout *layout, StageIndex stage);
bool layout_shows(const Layout *layout, StageIndex stage);

/* The mean width of the stage's bars, in columns. */
double layout_bar_width(const Layout *layout, StageIndex stage);

/* The axis' span takes every column of the plot but the last, which can hold the makespan's line.
 */
int layout_columns(const Layout *layout);
/* Where a time falls, in `parts` of a column. One out of view gives a place just outside. */
int layout_place(const Layout *layout, Time time, int parts);
/* The distance and the moment at a column of the plot, which may be a fraction. */
Distance layout_distance(const Layout *layout, double column);
Time layout_time(const Layout *layout, double column);

static inline bool layout_is_closed(const Layout *layout, int row, int column)
{
    return layout->closed && layout->closed[row * layout->plot.width + column];
}

#endif
