#include "tui/draw/draw.h"

Area area_of(Canvas *canvas)
{
    return (Area){canvas, 0, 0, canvas->height, canvas->width};
}

Area area_part(Area area, int row, int column, int height, int width)
{
    const int top = CLAMP(row, 0, area.height);
    const int left = CLAMP(column, 0, area.width);
    const int bottom = (int)CLAMP((int64_t)row + height, top, area.height);
    const int right = (int)CLAMP((int64_t)column + width, left, area.width);
    return (Area){area.canvas, area.top + top, area.left + left, bottom - top, right - left};
}

Area area_row(Area area, int row)
{
    return area_part(area, row, 0, 1, area.width);
}

Area area_inset(Area area, int rows, int columns)
{
    return area_part(area, rows, columns, area.height - 2 * rows, area.width - 2 * columns);
}

Area area_centred(Area area, int height, int width)
{
    height = MIN(height, area.height);
    width = MIN(width, area.width);
    return area_part(area, (area.height - height) / 2, (area.width - width) / 2, height, width);
}

Area area_take_top(Area *area, int height)
{
    const Area strip = area_part(*area, 0, 0, height, area->width);
    area->top += strip.height;
    area->height -= strip.height;
    return strip;
}

Area area_take_bottom(Area *area, int height)
{
    const Area strip = area_part(*area, area->height - height, 0, height, area->width);
    area->height -= strip.height;
    return strip;
}

Area area_take_left(Area *area, int width)
{
    const Area strip = area_part(*area, 0, 0, area->height, width);
    area->left += strip.width;
    area->width -= strip.width;
    return strip;
}

Area area_take_right(Area *area, int width)
{
    const Area strip = area_part(*area, 0, area->width - width, area->height, width);
    area->width -= strip.width;
    return strip;
}

bool area_holds(Area area, int row, int column)
{
    return row >= area.top && row < area.top + area.height && column >= area.left &&
           column < area.left + area.width;
}

int area_measure(Area area, const char *string)
{
    return display_width(string, area.canvas->charset);
}

const char *area_glyph(Area area, Glyph glyph)
{
    return glyph_text(glyph, area.canvas->charset);
}
