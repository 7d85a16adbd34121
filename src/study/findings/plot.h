/* A plot for a report, drawn in the terminal or as SVG. Start from its kind and axis names, add at
 * least one mark, and end with plot_free(). */
#ifndef STUDY_FINDINGS_PLOT_H
#define STUDY_FINDINGS_PLOT_H

#include "base/display.h"

#include <stdbool.h>

typedef enum {
    PLOT_CURVES,    /* each series is a line; its marks come together, by ascending x */
    PLOT_SCATTER,   /* named points on a logarithmic x axis; a line joins the notable ones */
    PLOT_INTERVALS, /* one named row a mark, from x - margin to x + margin */
} PlotKind;

typedef struct {
    char text[32];
} PlotName;

typedef struct {
    double x, y, margin;
    int series;
    bool notable;
    PlotName name;
} PlotMark;

typedef struct {
    PlotKind kind;
    const char *x_name, *y_name; /* static */
    PlotName *series;            /* the index picks the colour and the shape */
    int series_count;
    PlotMark *marks;
    int mark_count, mark_capacity;
} Plot;

PlotName plot_name(const char *format, ...) PRINTF_LIKE(1, 2);
/* Returns the series' index. One that gets no mark stays out of the legend. */
int plot_add_series(Plot *plot, PlotName name);
void plot_add_mark(Plot *plot, PlotMark mark);
void plot_free(Plot *plot);

typedef struct {
    int width; /* columns */
    Charset charset;
    bool colour;
} PageStyle;

void plot_write(Text *out, const Plot *plot, PageStyle style);
/* Draws it with its top left corner at `x`, `y`, and returns its height. */
double plot_write_svg(Text *out, const Plot *plot, double x, double y, double width);

#endif
