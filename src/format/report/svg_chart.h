/* A Gantt chart in SVG: the axis, the stages and the legend, whole or a page at a time.
 * Release it with svg_chart_free(). */
#ifndef FORMAT_REPORT_SVG_CHART_H
#define FORMAT_REPORT_SVG_CHART_H

#include "format/report/svg_rows.h"

/* The next row to draw. Past a stage's machines come its skips, and past the stages the late jobs.
 */
typedef struct {
    StageIndex stage;
    MachineIndex machine;
} ChartCursor;

/* With its left side laid out, for a chart about `width` wide, and no time on show yet. */
SvgChart svg_chart_of(const Report *report, const Schedule *schedule, double margin,
                      double row_height, double width);
void svg_chart_free(SvgChart *chart);

/* Puts `shown` across a plot of that length, and makes the chart as wide as that needs. */
void svg_chart_show(SvgChart *chart, Period shown, double plot);
/* The plot that leaves the chart `width` wide. */
double svg_chart_plot_within(const SvgChart *chart, double width);

/* Draws the axis and rows from the cursor on, down to about `bottom`: whole stages if it can, and
 * always at least one row. Returns whether any are left. */
bool svg_chart_draw(SvgChart *chart, ChartCursor *cursor, double bottom);
void svg_chart_draw_legend(SvgChart *chart);
/* Moves what is drawn to `out`. */
void svg_chart_flush(Text *out, SvgChart *chart);

#endif
