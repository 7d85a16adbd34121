#include "tui/widget/plot.h"

#include <math.h>

enum { WIDEST_PITCH = 4 };

/* The columns from one bar to the next; 0 if bars share columns. */
static int pitch_of(Area area, int count)
{
    return MIN(area.width / MAX(count, 1), WIDEST_PITCH);
}

int plot_width(Area area, int count)
{
    const int pitch = pitch_of(area, count);
    return pitch > 0 ? pitch * count - (pitch > 1) : area.width;
}

int plot_column(Area area, int count, int index)
{
    const int pitch = pitch_of(area, count);
    return pitch > 0 ? pitch * index : (int)((long)index * area.width / MAX(count, 1));
}

int plot_index_at(Area area, int count, int column)
{
    const int pitch = pitch_of(area, count);
    column -= area.left;
    if (column < 0 || column >= plot_width(area, count))
        return NONE;
    return pitch > 0 ? column / pitch : (int)(((long)column * count + area.width - 1) / area.width);
}

static void draw_one(Area area, int column, int width, const PlotBar *bar)
{
    const int eighths = 1 + (int)lround(CLAMP(bar->height, 0, 1) * (8 * area.height - 2));
    for (int up = 0; up < area.height && eighths > 8 * up; up++) {
        Pen pen = pen_at(area, area.height - 1 - up, column);
        pen_cells(&pen, bar->style, glyph_from_bottom(eighths - 8 * up, area.canvas->charset),
                  width);
    }
}

void plot_draw(Area area, const PlotBar *bars, int count)
{
    const int width = MAX(pitch_of(area, count) - 1, 1);
    for (int i = 0; i < count;) {
        const int column = plot_column(area, count, i);
        const PlotBar *shown = &bars[i];
        for (; i < count && plot_column(area, count, i) == column; i++) {
            if (bars[i].weight > shown->weight ||
                (bars[i].weight == shown->weight && bars[i].height < shown->height))
                shown = &bars[i];
        }
        draw_one(area, column, width, shown);
    }
}

void plot_caption(Area area, int column, Style style, const char *caption)
{
    const int width = area_measure(area, caption);
    const bool on_left = column + 2 + width > area.width && column > width;
    Pen pen = pen_at(area, 0, column);
    pen_glyph(&pen, style, GLYPH_CARET);
    pen = pen_at(area, 0, on_left ? column - 1 - width : column + 2);
    pen_text(&pen, style, caption);
}
