/* A small bar plot. Bars widen to use the room; with too little, each column shows the one of its
 * bars that matters most. */
#ifndef TUI_WIDGET_PLOT_H
#define TUI_WIDGET_PLOT_H

#include "tui/draw/draw.h"

typedef struct {
    double height; /* from 0, which still shows, to 1 */
    Style style;
    int weight; /* of bars that share a column the heaviest shows, and of those the lowest */
} PlotBar;

void plot_draw(Area area, const PlotBar *bars, int count);
/* The columns that the bars take, and the one within the area where a bar starts. */
int plot_width(Area area, int count);
int plot_column(Area area, int count, int index);
/* A caret at `column` of a row under the plot, with a caption on whichever side has room. */
void plot_caption(Area area, int column, Style style, const char *caption);
/* The bar at a column of the screen, or NONE. */
int plot_index_at(Area area, int count, int column);

#endif
