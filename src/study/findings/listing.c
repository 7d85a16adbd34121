#include "study/findings/listing.h"

#include "format/report/svg.h"

enum { CHARACTER_PIXELS = 8, ROW_PIXELS = 20 };

double listing_svg_width(const Listing *listing)
{
    return listing_width(listing, CHARSET_UTF8) * CHARACTER_PIXELS;
}

static void draw_row(Text *out, const Listing *listing, int row, const int *starts, SvgPoint at)
{
    for (int column = 0; column < listing->column_count; column++) {
        const bool left = listing->columns[column].flush == FLUSH_LEFT;
        const int edge =
            left ? starts[column] : starts[column + 1] - listing_gap_after(listing, column);
        svg_text(out, at.x + edge * CHARACTER_PIXELS, at.y + ROW_PIXELS / 2.0,
                 listing_cell_at(listing, row, column),
                 (SvgFont){.anchor = left ? SVG_START : SVG_END, .bold = row < 0});
    }
}

double listing_write_svg(Text *out, const Listing *listing, double x, double y)
{
    int *starts = listing_column_starts(listing, CHARSET_UTF8);
    const double top = y + (listing_has_groups(listing) ? 2 : 1) * ROW_PIXELS;
    const double width = listing_svg_width(listing);
    for (int row = -1; row < listing_row_count(listing); row++) {
        const SvgPoint at = {x, top + row * ROW_PIXELS};
        if (row % 2 == 1)
            svg_rect(out, x - 4, at.y, width + 8, ROW_PIXELS, (SvgPaint){.fill = SVG_BAND});
        draw_row(out, listing, row, starts, at);
    }
    for (int column = 0, end; column < listing->column_count; column = end) {
        end = listing_group_end(listing, column);
        const double left = x + starts[column] * CHARACTER_PIXELS;
        svg_line(out, left, top, x + (starts[end] - LISTING_GAP) * CHARACTER_PIXELS, top,
                 (SvgPaint){.stroke = SVG_INK});
        if (listing->columns[column].group)
            svg_text(out, left, y + ROW_PIXELS / 2.0, listing->columns[column].group,
                     (SvgFont){.colour = SVG_MUTED});
    }
    free(starts);
    return top - y + listing_row_count(listing) * ROW_PIXELS;
}
