/* The rows of an SVG chart, right of their names: a machine's bars, or lines of marks.
 * Each is drawn at chart->y, which it moves down. */
#ifndef FORMAT_REPORT_SVG_ROWS_H
#define FORMAT_REPORT_SVG_ROWS_H

#include "format/report/palette.h"
#include "format/report/stage_rows.h"
#include "format/report/svg.h"
#include "format/report/time_scale.h"

#define SVG_ALERT "#b3261e"
#define SVG_CLOSED "#cbd2d9"

enum { SVG_MARK_HEIGHT = 17 };

/* A chart is drawn from the top down, in layers, since its height is not known beforehand. */
typedef struct {
    const Report *report;
    const Schedule *schedule;
    Labels *labels;
    bool numbered;      /* jobs go by their number and a part of their name, not by name alone */
    bool numbers_shown; /* some short name has had to give way to a number that is no part of it */
    bool without_skips;
    Loads loads;
    TimeScale scale;
    double margin, left, width; /* the plot begins at `left` */
    double row_height;
    double y;
    Text bands, marks;
} SvgChart;

double svg_chart_x(const SvgChart *chart, Time moment);

void svg_row_of_bars(SvgChart *chart, StageIndex stage, const ChartRow *row);
/* The skips of a stage, or for NONE the due dates that are missed. */
void svg_row_of_marks(SvgChart *chart, StageIndex stage, const ChartMarks *marks);

/* Their shapes, for a legend too. `y` is the middle. */
SvgPaint svg_bar_paint(const Colour *colour, bool fixed, bool late);
SvgFont svg_bar_font(const Colour *colour, bool fixed);
void svg_setup(Text *out, double x, double y, double width, const char *tip);
void svg_pause(Text *out, double x, double y, double width, const char *fill);
void svg_skip_mark(Text *out, double x, double y, const char *fill, const char *tip);
void svg_due_mark(Text *out, double x, double y, const char *tip);

#endif
