/* What the terminal's plots and the SVG's share: axes, colours, and finding room for names. */
#ifndef STUDY_FINDINGS_PLOT_LAYOUT_H
#define STUDY_FINDINGS_PLOT_LAYOUT_H

#include "format/report/palette.h"
#include "study/findings/plot.h"

/* On a logarithmic axis, the three numbers count along 1, 2, 5, 10, 20... from 0 for 1. */
typedef struct {
    double low, high, step;
    bool logarithmic;
} PlotAxis;

/* Round axes that hold every mark, in about `parts` parts. */
PlotAxis plot_x_axis(const Plot *plot, int parts);
PlotAxis plot_y_axis(const Plot *plot, int parts);
/* From 0 at its low end to 1. */
double axis_fraction(PlotAxis axis, double value);
/* Ticks count from 0 to axis_parts(), both included. */
int axis_parts(PlotAxis axis);
double axis_tick(PlotAxis axis, int tick);
PlotName axis_tick_name(PlotAxis axis, int tick);

bool plot_uses_series(const Plot *plot, int series);
const Colour *plot_colour(int series);
/* The notable mark next to the right of mark `from`; NONE if none is. */
int plot_next_notable(const Plot *plot, int from);

/* By its middle. */
typedef struct {
    double x, y, width, height;
} PlotBox;

/* Moves each name's box, whose size is given, next to its mark's box so that it is inside `frame`
 * and covers no mark or other name. It may go `reach` lines up or down. Notable marks are served
 * first. A name has a width of 0 if it is not wanted, or finds no room. */
void plot_place_names(const Plot *plot, const PlotBox *marks, PlotBox *names, PlotBox frame,
                      int reach);

#endif
