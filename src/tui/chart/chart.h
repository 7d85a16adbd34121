/* The chart as the user has set it up: zoom, scroll, rows and selection. Other views may show it.
 */
#ifndef TUI_CHART_CHART_H
#define TUI_CHART_CHART_H

#include "desk/scene.h"
#include "tui/gantt/gantt.h"
#include "tui/app/view.h"

typedef struct {
    TimeAxis zoom; /* a span of 0 fits the whole horizon */
    GanttRows rows;
    int scroll;
    bool critical;
    bool hide_loads;
    bool reveal; /* bring the selection into view at the next frame */
    Area area;   /* where it was last drawn */
} Chart;

/* The scene on the user's axis, with its selection. `critical` is left NULL. */
Gantt chart_gantt(const App *app, const Scene *scene);
/* Draws that, with the critical path if it is on. */
void chart_draw(App *app, Area area, const Scene *scene);
/* The job that stands out: the selected one, else the one that the step is about; or NONE. */
JobIndex chart_focus(const Scene *scene);
/* Selects a bar of the desk's scene and brings it into view. Either index may be NONE. */
void chart_select(App *app, JobIndex job, StageIndex stage);

#endif
