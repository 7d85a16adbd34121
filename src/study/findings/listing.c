#include "study/findings/listing.h"

#include "format/report/columns.h"
#include "format/report/svg.h"

enum { GAP = 2, CHARACTER_PIXELS = 8, ROW_PIXELS = 20 };

void listing_column(Listing *listing, const char *group, const char *heading, Flush flush)
{
    RESIZE(listing->columns, listing->column_count + 1);
    listing->columns[listing->column_count++] =
        (ListingColumn){string_clone(group), string_clone(heading), flush};
}

void listing_cell(Listing *listing, const char *format, ...)
{
    Text cell = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&cell, format, arguments);
    va_end(arguments);
    RESERVE(listing->cells, listing->cell_capacity, listing->cell_count + 1);
    listing->cells[listing->cell_count++] = text_take(&cell);
}

void listing_free(Listing *listing)
{
    for (int i = 0; i < listing->column_count; i++) {
        free(listing->columns[i].group);
        free(listing->columns[i].heading);
    }
    for (int i = 0; i < listing->cell_count; i++)
        free(listing->cells[i]);
    free(listing->columns);
    free(listing->cells);
    *listing = (Listing){0};
}

static int row_count(const Listing *listing)
{
    return listing->cell_count / listing->column_count;
}

/* Row -1 is the headings. */
static const char *cell_at(const Listing *listing, int row, int column)
{
    return row < 0 ? listing->columns[column].heading
                   : listing->cells[row * listing->column_count + column];
}

static bool has_groups(const Listing *listing)
{
    for (int column = 0; column < listing->column_count; column++)
        if (listing->columns[column].group)
            return true;
    return false;
}

/* One past the last column under the same group heading. */
static int group_end(const Listing *listing, int column)
{
    do
        column++;
    while (column < listing->column_count && !listing->columns[column].group);
    return column;
}

static int gap_after(const Listing *listing, int column)
{
    return listing->tight && group_end(listing, column) > column + 1 ? 1 : GAP;
}

/* Where each column starts, in characters, and where one more would. The caller frees them. */
static int *column_starts(const Listing *listing, Charset charset)
{
    int *starts = NEW(int, listing->column_count + 1);
    int group_reach = 0;
    for (int column = 0; column < listing->column_count; column++) {
        int width = 0;
        for (int row = -1; row < row_count(listing); row++)
            width = MAX(width, display_width(cell_at(listing, row, column), charset));
        if (listing->columns[column].group)
            group_reach = starts[column] + display_width(listing->columns[column].group, charset);
        if (group_end(listing, column) == column + 1)
            width = MAX(width, group_reach - starts[column]);
        starts[column + 1] = starts[column] + width + gap_after(listing, column);
    }
    return starts;
}

int listing_width(const Listing *listing, Charset charset)
{
    int *starts = column_starts(listing, charset);
    const int width = starts[listing->column_count] - GAP;
    free(starts);
    return width;
}

static void write_row(Text *out, const Listing *listing, int row, const int *starts,
                      Charset charset)
{
    for (int column = 0; column < listing->column_count; column++) {
        const int width = starts[column + 1] - starts[column] - gap_after(listing, column);
        if (listing->columns[column].flush == FLUSH_LEFT)
            display_left(out, cell_at(listing, row, column), width, charset);
        else
            display_right(out, cell_at(listing, row, column), width, charset);
        text_repeat(out, " ", gap_after(listing, column));
    }
    end_line(out);
}

void listing_write(Text *out, const Listing *listing, Charset charset)
{
    int *starts = column_starts(listing, charset);
    const int count = listing->column_count;
    if (has_groups(listing)) {
        for (int column = 0; column < count; column = group_end(listing, column)) {
            const char *group = listing->columns[column].group;
            display_left(out, group ? group : "",
                         starts[group_end(listing, column)] - starts[column], charset);
        }
        end_line(out);
    }
    write_row(out, listing, -1, starts, charset);
    for (int column = 0, end; column < count; column = end) {
        end = group_end(listing, column);
        text_repeat(out, charset == CHARSET_UTF8 ? "─" : "-", starts[end] - starts[column] - GAP);
        text_repeat(out, " ", GAP);
    }
    end_line(out);
    for (int row = 0; row < row_count(listing); row++)
        write_row(out, listing, row, starts, charset);
    free(starts);
}

double listing_svg_width(const Listing *listing)
{
    return listing_width(listing, CHARSET_UTF8) * CHARACTER_PIXELS;
}

static void draw_row(Text *out, const Listing *listing, int row, const int *starts, SvgPoint at)
{
    for (int column = 0; column < listing->column_count; column++) {
        const bool left = listing->columns[column].flush == FLUSH_LEFT;
        const int edge = left ? starts[column] : starts[column + 1] - gap_after(listing, column);
        svg_text(out, at.x + edge * CHARACTER_PIXELS, at.y + ROW_PIXELS / 2.0,
                 cell_at(listing, row, column),
                 (SvgFont){.anchor = left ? SVG_START : SVG_END, .bold = row < 0});
    }
}

double listing_write_svg(Text *out, const Listing *listing, double x, double y)
{
    int *starts = column_starts(listing, CHARSET_UTF8);
    const double top = y + (has_groups(listing) ? 2 : 1) * ROW_PIXELS;
    const double width = listing_svg_width(listing);
    for (int row = -1; row < row_count(listing); row++) {
        const SvgPoint at = {x, top + row * ROW_PIXELS};
        if (row % 2 == 1)
            svg_rect(out, x - 4, at.y, width + 8, ROW_PIXELS, (SvgPaint){.fill = SVG_BAND});
        draw_row(out, listing, row, starts, at);
    }
    for (int column = 0, end; column < listing->column_count; column = end) {
        end = group_end(listing, column);
        const double left = x + starts[column] * CHARACTER_PIXELS;
        svg_line(out, left, top, x + (starts[end] - GAP) * CHARACTER_PIXELS, top,
                 (SvgPaint){.stroke = SVG_INK});
        if (listing->columns[column].group)
            svg_text(out, left, y + ROW_PIXELS / 2.0, listing->columns[column].group,
                     (SvgFont){.colour = SVG_MUTED});
    }
    free(starts);
    return top - y + row_count(listing) * ROW_PIXELS;
}
