/* Clipped drawing. Views draw a whole frame on a blank canvas, and only what changed is sent.
 * Nothing lands outside its area, an area may be empty, and all text goes through base/display.h,
 * so users' names are safe to pass as they are. Areas and pens are plain values. */
#ifndef TUI_DRAW_DRAW_H
#define TUI_DRAW_DRAW_H

#include "format/chart/labels.h"
#include "tui/draw/canvas.h"

typedef struct {
    Canvas *canvas;
    int top, left; /* on the screen */
    int height, width;
} Area;

Area area_of(Canvas *canvas);
/* The part at `row`, `column` within `area`, clipped to it. */
Area area_part(Area area, int row, int column, int height, int width);
Area area_row(Area area, int row);
Area area_inset(Area area, int rows, int columns);
Area area_centred(Area area, int height, int width);
/* Each cuts a strip off *area, as much as there is, and returns it. */
Area area_take_top(Area *area, int height);
Area area_take_bottom(Area *area, int height);
Area area_take_left(Area *area, int width);
Area area_take_right(Area *area, int width);
/* Whether a place on the screen, such as a click, is inside. */
bool area_holds(Area area, int row, int column);

/* The columns that a string takes, and a glyph as a string for pen_printf(). */
int area_measure(Area area, const char *string);
const char *area_glyph(Area area, Glyph glyph);

/* Writes along one row. Text that does not fit ends in an ellipsis. */
typedef struct {
    Area area;
    int row, column; /* within the area */
} Pen;

Pen pen_at(Area area, int row, int column);
/* One that draws nothing and never runs out of room: write with it, then read its column. */
Pen pen_ruler(Area area);
/* The columns left. */
int pen_room(const Pen *pen);
void pen_text(Pen *pen, Style style, const char *string);
void pen_printf(Pen *pen, Style style, const char *format, ...) PRINTF_LIKE(3, 4);
/* Goes on to the next rows, breaking at spaces and line breaks. */
void pen_flow(Pen *pen, Style style, const char *string);
/* At most `width` columns. */
void pen_cut(Pen *pen, Style style, const char *string, int width);
/* The same for a name, cut as in short_name.h. */
void pen_short_name(Pen *pen, Style style, const char *name, int width);
/* The same for a job, so that it is told from the others. */
void pen_label(Pen *pen, Style style, const Labels *labels, JobIndex job, int width);
/* Exactly `width` columns, padded in the same style. */
void pen_left(Pen *pen, Style style, const char *string, int width);
void pen_right(Pen *pen, Style style, const char *string, int width);
void pen_glyph(Pen *pen, Style style, Glyph glyph);
void pen_repeat(Pen *pen, Style style, Glyph glyph, int times);
/* The same for one column of the program's own text, which is not made safe. */
void pen_cells(Pen *pen, Style style, const char *cell, int times);
/* A key and what it does, as on the key bar, and a gap. */
void pen_hint(Pen *pen, const char *key, const char *label);
/* A solid bar `fraction` of `width` long, to an eighth of a column; moves on by `width`. */
void pen_bar(Pen *pen, Style style, double fraction, int width);
/* A thin line on a track, for progress and loads. */
void pen_meter(Pen *pen, Style style, double fraction, int width);
/* "▼3" in STYLE_GOOD or "▲3" in STYLE_BAD ("-3", "+3" in ASCII); "=" for no change. In hours
 * and minutes, if the shop has a clock. */
void pen_time_change(Pen *pen, const Shop *shop, Time change);

void draw_fill(Area area, Style style);
/* Clears the area, frames it and returns the inside. `title` may be NULL. */
Area draw_box(Area area, const char *title);
/* Wraps at spaces and line breaks. Returns the rows that all of it needs, so that an area of
 * height 0 measures it. */
int draw_paragraph(Area area, Style style, const char *string);
/* A short paragraph over whatever is at the foot of the area. Returns the rows that it took. */
int draw_footnote(Area area, Style style, const char *string);
/* In the area's last column, for `shown` of `total` rows from `first`; nothing if all are shown. */
void draw_scrollbar(Area area, int first, int shown, int total);

/* The first row to show, moved as little as possible from `first` to bring `row` into view. */
int scroll_to_show(int first, int row, int shown, int total);

#endif
