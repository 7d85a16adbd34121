#include "tui/draw/draw.h"

#include <string.h>

void draw_fill(Area area, Style style)
{
    for (int row = 0; row < area.height; row++) {
        Pen pen = pen_at(area, row, 0);
        pen_cells(&pen, style, " ", area.width);
    }
}

static void draw_box_row(Area area, int row, Glyph left, Glyph right)
{
    Pen pen = pen_at(area, row, 0);
    pen_glyph(&pen, STYLE_RULE, left);
    if (left != GLYPH_UPRIGHT)
        pen_repeat(&pen, STYLE_RULE, GLYPH_ACROSS, area.width - 2);
    pen = pen_at(area, row, area.width - 1);
    pen_glyph(&pen, STYLE_RULE, right);
}

Area draw_box(Area area, const char *title)
{
    draw_fill(area, STYLE_PLAIN);
    if (area.height < 3 || area.width < 8)
        return area;
    draw_box_row(area, 0, GLYPH_TOP_LEFT, GLYPH_TOP_RIGHT);
    for (int row = 1; row < area.height - 1; row++)
        draw_box_row(area, row, GLYPH_UPRIGHT, GLYPH_UPRIGHT);
    draw_box_row(area, area.height - 1, GLYPH_BOTTOM_LEFT, GLYPH_BOTTOM_RIGHT);
    if (title) {
        Pen pen = pen_at(area_inset(area, 0, 2), 0, 0);
        pen_printf(&pen, STYLE_STRONG, " %s ", title);
    }
    return area_inset(area, 1, 2);
}

/* The bytes of the next word that fit on one row: all of it, unless it is wider than the area. */
static size_t fitting_length(Area area, const char *word, size_t length, Text *piece)
{
    text_truncate(piece, 0);
    text_append_bytes(piece, word, length);
    if (area_measure(area, text_string(piece)) <= area.width)
        return length;
    size_t fits = 0;
    for (const char *cursor = word; cursor < word + length; fits = piece->length) {
        utf8_decode(&cursor, word + length);
        text_truncate(piece, 0);
        text_append_bytes(piece, word, (size_t)(cursor - word));
        if (fits > 0 && area_measure(area, text_string(piece)) > area.width)
            break;
    }
    text_truncate(piece, fits);
    return fits;
}

/* Shows that a paragraph goes on below its area. */
static void mark_cut(const Pen *pen, Style style)
{
    Pen end = pen_at(pen->area, pen->row, MIN(pen->column, pen->area.width - 1));
    if (pen->row == pen->area.height - 1)
        pen_glyph(&end, style, GLYPH_ELLIPSIS);
}

void pen_flow(Pen *pen, Style style, const char *string)
{
    Text word = {0};
    while (*string && pen->area.width > 0) {
        const int gap = (int)strspn(string, " ");
        string += gap;
        string += fitting_length(pen->area, string, strcspn(string, " \n"), &word);
        const int width = area_measure(pen->area, text_string(&word));
        if (width > 0 && pen->column > 0 && gap + width > pen_room(pen)) {
            mark_cut(pen, style);
            *pen = pen_at(pen->area, pen->row + 1, 0);
        } else {
            pen_cells(pen, style, " ", gap);
        }
        pen_text(pen, style, text_string(&word));
        if (*string == '\n' && *++string)
            *pen = pen_at(pen->area, pen->row + 1, 0);
    }
    text_free(&word);
}

int draw_paragraph(Area area, Style style, const char *string)
{
    Pen pen = pen_at(area, 0, 0);
    pen_flow(&pen, style, string);
    return pen.row + 1;
}

int draw_footnote(Area area, Style style, const char *string)
{
    enum { MOST_ROWS = 4 };
    const int rows = draw_paragraph(area_part(area, 0, 0, 0, area.width), style, string);
    const Area foot = area_take_bottom(&area, MIN(rows, MOST_ROWS));
    draw_fill(foot, STYLE_PLAIN);
    draw_paragraph(foot, style, string);
    return foot.height;
}

void draw_scrollbar(Area area, int first, int shown, int total)
{
    if (shown >= total || area.height < 1)
        return;
    const int length = CLAMP(area.height * shown / total, 1, area.height);
    const int hidden = total - shown;
    const int start = ((area.height - length) * first + hidden / 2) / hidden;
    for (int row = 0; row < area.height; row++) {
        const bool thumb = row >= start && row < start + length;
        Pen pen = pen_at(area, row, area.width - 1);
        pen_glyph(&pen, thumb ? STYLE_ACCENT : STYLE_RULE, thumb ? GLYPH_THUMB : GLYPH_UPRIGHT);
    }
}

int scroll_to_show(int first, int row, int shown, int total)
{
    first = MIN(MAX(first, row - shown + 1), row);
    return CLAMP(first, 0, total - shown);
}
