/* The header and chart as the editing views show them: all of the chart if possible, with the
 * selected bar in view and nothing of the heuristic's last step. */
#ifndef TUI_EDIT_OVERVIEW_H
#define TUI_EDIT_OVERVIEW_H

#include "tui/app/app.h"

/* Takes the header and the answers off the top of *area. The makespan's change is since the
 * baseline or, in a move, since the job was picked up. */
void overview_header(App *app, Area *area);
/* Takes from the top of *area up to `wanted` rows, and a gap. The chart keeps a row for each
 * machine, or else for each stage, as long as that leaves `fewest`. */
Area overview_share(App *app, Area *area, int fewest, int wanted);
void overview_draw(App *app, Area area);

#endif
