/* The chart as the user has set it up: zoom, scroll, rows and selection. Other views may show it.
 */
#ifndef TUI_CHART_CHART_H
#define TUI_CHART_CHART_H

#include "desk/scene.h"
#include "tui/gantt/gantt.h"
#include "tui/app/view.h"

typedef struct ChartMemo ChartMemo;

typedef struct {
    TimeAxis zoom; /* a span of 0 fits the whole horizon */
    GanttRows rows;
    int scroll;
    bool planning; /* the planning layout is on show, not the stepping one */
    bool folded;
    bool critical;
    bool hide_loads;
    bool reveal;     /* bring the selection into view at the next frame */
    Area area;       /* where it was last drawn */
    ChartMemo *memo; /* what has been worked out for the schedule on show */
} Chart;

Chart chart_new(Area area);
void chart_free(Chart *chart);

/* The scene on the user's axis, with its selection and whatever is lit or previewed.
 * It lasts until the scene changes. */
Gantt chart_gantt(const App *app, const Scene *scene);
void chart_draw(App *app, Area area, const Scene *scene);
/* All of the axis that there is to see. */
TimeAxis chart_whole_axis(const App *app, const Scene *scene);
/* These take over flags as from schedule_chain_to(), and a schedule of the scene's shop to show in
 * place of its own. Each lasts until it is given NULL, or the scene's schedule changes. */
void chart_light(App *app, bool *operations);
void chart_preview(App *app, Schedule *schedule);
/* The scene as the chart shows it: with any preview's schedule and score, and its change. */
Scene chart_scene(App *app);
/* The job that stands out: the selected one, else the one that the step is about; or NONE. */
JobIndex chart_focus(const Scene *scene);
/* Selects a bar of the desk's scene and brings it into view. Either index may be NONE. */
void chart_select(App *app, JobIndex job, StageIndex stage);

#endif
