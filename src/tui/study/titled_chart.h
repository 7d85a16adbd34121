/* A chart under a line that names it and gives its score, for showing several at once. */
#ifndef TUI_STUDY_TITLED_CHART_H
#define TUI_STUDY_TITLED_CHART_H

#include "tui/gantt/gantt.h"

/* One that the charts of several schedules can share. `timeline` may be NULL. */
TimeAxis axis_until(const Shop *shop, const Timeline *timeline, Time end);
/* `change` is its score less that of the chart that it is compared with; 0 is not shown.
 * With `critical`, all but the critical path is muted. Returns the chart's own area. */
Area titled_chart_draw(Area area, const Gantt *gantt, const char *title, Score change,
                       bool critical);
/* Whether every machine gets a row without scrolling. */
bool titled_chart_fits(Area area, const Shop *shop, const Schedule *schedule);
/* Cuts an area into two of one height, so that their charts get the same layout. */
void split_in_two(Area area, Area *halves);

#endif
