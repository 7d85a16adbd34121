#include "tui/draw/draw.h"

#include "tui/draw/short_name.h"
#include "tui/draw/times.h"

#include <math.h>

Pen pen_at(Area area, int row, int column)
{
    return (Pen){area, row, MAX(column, 0)};
}

Pen pen_ruler(Area area)
{
    return pen_at((Area){area.canvas, 0, 0, 0, ANY_WIDTH}, 0, 0);
}

int pen_room(const Pen *pen)
{
    return MAX(0, pen->area.width - pen->column);
}

static void put(Pen *pen, Style style, const char *safe, int columns)
{
    const Area area = pen->area;
    if (pen->row >= 0 && pen->row < area.height && pen->column >= 0 && columns > 0)
        canvas_write(area.canvas, area.top + pen->row, area.left + pen->column, style, safe);
    pen->column += columns;
}

void pen_cut(Pen *pen, Style style, const char *string, int width)
{
    Text safe = {0};
    const int columns =
        display_append(&safe, string, MIN(width, pen_room(pen)), pen->area.canvas->charset);
    put(pen, style, text_string(&safe), columns);
    text_free(&safe);
}

void pen_short_name(Pen *pen, Style style, const char *name, int width)
{
    Text cut = {0};
    short_name(&cut, name, MIN(width, pen_room(pen)), pen->area.canvas->charset);
    pen_text(pen, style, text_string(&cut));
    text_free(&cut);
}

void pen_label(Pen *pen, Style style, const Labels *labels, JobIndex job, int width)
{
    Text label = {0};
    const int columns = label_append(&label, labels, job, MIN(width, pen_room(pen)));
    put(pen, style, text_string(&label), columns);
    text_free(&label);
}

void pen_text(Pen *pen, Style style, const char *string)
{
    pen_cut(pen, style, string, ANY_WIDTH);
}

void pen_printf(Pen *pen, Style style, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    pen_text(pen, style, text_string(&text));
    text_free(&text);
}

void pen_cells(Pen *pen, Style style, const char *cell, int times)
{
    for (times = MIN(times, pen_room(pen)); times > 0; times--)
        put(pen, style, cell, 1);
}

void pen_left(Pen *pen, Style style, const char *string, int width)
{
    const int start = pen->column;
    pen_cut(pen, style, string, width);
    pen_cells(pen, style, " ", width - (pen->column - start));
}

void pen_right(Pen *pen, Style style, const char *string, int width)
{
    width = MIN(width, pen_room(pen));
    pen_cells(pen, style, " ", width - area_measure(pen->area, string));
    pen_cut(pen, style, string, width);
}

void pen_glyph(Pen *pen, Style style, Glyph glyph)
{
    pen_text(pen, style, area_glyph(pen->area, glyph));
}

void pen_repeat(Pen *pen, Style style, Glyph glyph, int times)
{
    for (times = MIN(times, pen_room(pen)); times > 0; times--)
        pen_glyph(pen, style, glyph);
}

void pen_hint(Pen *pen, const char *key, const char *label)
{
    pen_text(pen, STYLE_ACCENT | STYLE_BOLD, key);
    pen_printf(pen, STYLE_PLAIN, " %s", label);
    pen->column += 2;
}

static int parts_of(double fraction, int whole)
{
    return fraction > 0 && whole > 0 ? (int)lround(MIN(fraction, 1) * whole) : 0;
}

void pen_bar(Pen *pen, Style style, double fraction, int width)
{
    const int eighths = MAX(parts_of(fraction, 8 * width), fraction > 0);
    for (int i = 0; i < width; i++) {
        const int left = eighths - 8 * i;
        pen_cells(pen, left > 0 ? style : STYLE_PLAIN,
                  glyph_from_left(left, pen->area.canvas->charset), 1);
    }
}

void pen_meter(Pen *pen, Style style, double fraction, int width)
{
    const int filled = parts_of(fraction, width);
    pen_repeat(pen, style, GLYPH_HEAVY, filled);
    pen_repeat(pen, STYLE_RULE, GLYPH_ACROSS, width - filled);
}

void pen_time_change(Pen *pen, const Shop *shop, Time change)
{
    if (change == 0)
        pen_text(pen, STYLE_FAINT, "=");
    else
        pen_printf(pen, (change < 0 ? STYLE_GOOD : STYLE_BAD) | STYLE_BOLD, "%s%s",
                   area_glyph(pen->area, change < 0 ? GLYPH_DOWN : GLYPH_UP),
                   brief_span(shop, change < 0 ? -change : change).text);
}
