/* Shapes and labels in SVG, for charts and plots. Coordinates are pixels from the top left.
 * Labels and tips are escaped; colours and dashes are the caller's own and are written as given. */
#ifndef FORMAT_REPORT_SVG_H
#define FORMAT_REPORT_SVG_H

#include "base/text.h"

#include <stdbool.h>

#define SVG_INK "#1f2933"
#define SVG_MUTED "#616e7c"
#define SVG_GRID "#dde2e8"
#define SVG_BAND "#f4f6f8"
#define SVG_PAPER "#ffffff"

typedef struct {
    double x, y;
} SvgPoint;

/* Fields left at zero are not drawn. */
typedef struct {
    const char *fill;
    const char *stroke;
    double stroke_width; /* 0 for 1 */
    const char *dashes;  /* such as "4 3" */
    double opacity;      /* 0 for solid */
    double rounding;     /* of a rectangle's corners */
    const char *tip;     /* shown under the pointer */
} SvgPaint;

typedef enum { SVG_START, SVG_MIDDLE, SVG_END } SvgAnchor;

typedef struct {
    double size;        /* 0 for 12 */
    const char *colour; /* NULL for SVG_INK */
    SvgAnchor anchor;
    bool bold;
    bool upward; /* reads from the bottom up, beside a vertical axis */
    double room; /* cut with an ellipsis to this width; 0 for any */
} SvgFont;

/* Opens a document on white paper. */
void svg_begin(Text *out, double width, double height, const char *title);
/* The same as an element of an HTML document. */
void svg_begin_within(Text *out, double width, double height, const char *title);
void svg_end(Text *out);

void svg_rect(Text *out, double x, double y, double width, double height, SvgPaint paint);
void svg_line(Text *out, double x1, double y1, double x2, double y2, SvgPaint paint);
void svg_polyline(Text *out, const SvgPoint *points, int count, SvgPaint paint);
void svg_polygon(Text *out, const SvgPoint *points, int count, SvgPaint paint);

/* `y` is the middle of the line of text. */
void svg_text(Text *out, double x, double y, const char *string, SvgFont font);
/* An estimate, on the wide side, since the reader's font is not known. Ignores font.room. */
double svg_text_width(const char *string, SvgFont font);

#endif
