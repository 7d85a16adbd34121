/* The header and chart as the editing views show them: all of the chart if possible, with the
 * selected bar in view and nothing of the heuristic's last step. */
#ifndef TUI_EDIT_OVERVIEW_H
#define TUI_EDIT_OVERVIEW_H

#include "tui/app/app.h"

/* Takes the header and the answers off the top of *area. The makespan's change is since the
 * baseline or, in a move, since the job was picked up. */
void overview_header(App *app, Area *area);
/* The least height that shows every machine if that is at most `room`, else every stage. */
int overview_height(const Shop *shop, int room);
void overview_draw(App *app, Area area);

#endif
