#include "format/report/listing.h"

enum { LEAST_COLUMN = 4 };

void listing_column(Listing *listing, const char *group, const char *heading, Flush flush)
{
    RESIZE(listing->columns, listing->column_count + 1);
    listing->columns[listing->column_count++] =
        (ListingColumn){string_clone(group), string_clone(heading), flush};
}

void listing_cell(Listing *listing, const char *format, ...)
{
    for (int c = listing->column_count; listing->alignment && listing->alignment[c]; c++)
        listing_column(listing, NULL, NULL,
                       listing->alignment[c] == 'l' ? FLUSH_LEFT : FLUSH_RIGHT);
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

int listing_row_count(const Listing *listing)
{
    return listing->cell_count / MAX(listing->column_count, 1);
}

const char *listing_cell_at(const Listing *listing, int row, int column)
{
    return row < 0 ? listing->columns[column].heading
                   : listing->cells[row * listing->column_count + column];
}

bool listing_has_groups(const Listing *listing)
{
    for (int column = 0; column < listing->column_count; column++)
        if (listing->columns[column].group)
            return true;
    return false;
}

int listing_group_end(const Listing *listing, int column)
{
    do
        column++;
    while (column < listing->column_count && !listing->columns[column].group);
    return column;
}

int listing_gap_after(const Listing *listing, int column)
{
    return listing->tight && listing_group_end(listing, column) > column + 1 ? 1 : LISTING_GAP;
}

/* Takes a character from the widest column of text; false if none has one to spare. */
static bool narrow_widest(const Listing *listing, int *starts)
{
    int widest = -1, most = LEAST_COLUMN;
    for (int column = 0; column < listing->column_count; column++) {
        const int width = starts[column + 1] - starts[column] - listing_gap_after(listing, column);
        if (listing->columns[column].flush == FLUSH_LEFT && width > most) {
            widest = column;
            most = width;
        }
    }
    for (int column = widest + 1; widest >= 0 && column <= listing->column_count; column++)
        starts[column]--;
    return widest >= 0;
}

int *listing_column_starts(const Listing *listing, Charset charset)
{
    int *starts = NEW(int, listing->column_count + 1);
    starts[0] = listing->indent;
    int group_reach = 0;
    for (int column = 0; column < listing->column_count; column++) {
        int width = 0;
        for (int row = listing->alignment ? 0 : -1; row < listing_row_count(listing); row++)
            width = MAX(width, display_width(listing_cell_at(listing, row, column), charset));
        if (listing->columns[column].group)
            group_reach = starts[column] + display_width(listing->columns[column].group, charset);
        if (listing_group_end(listing, column) == column + 1)
            width = MAX(width, group_reach - starts[column]);
        starts[column + 1] = starts[column] + width + listing_gap_after(listing, column);
    }
    while (listing->most_width > 0 &&
           starts[listing->column_count] - LISTING_GAP > listing->most_width &&
           narrow_widest(listing, starts))
        continue;
    return starts;
}

int listing_width(const Listing *listing, Charset charset)
{
    int *starts = listing_column_starts(listing, charset);
    const int width = starts[listing->column_count] - LISTING_GAP;
    free(starts);
    return width;
}

static void write_row(Text *out, const Listing *listing, int row, const int *starts,
                      Charset charset)
{
    text_repeat(out, " ", listing->indent);
    for (int column = 0; column < listing->column_count; column++) {
        const int width = starts[column + 1] - starts[column] - listing_gap_after(listing, column);
        if (listing->columns[column].flush == FLUSH_LEFT)
            display_left(out, listing_cell_at(listing, row, column), width, charset);
        else
            display_right(out, listing_cell_at(listing, row, column), width, charset);
        text_repeat(out, " ", listing_gap_after(listing, column));
    }
    end_line(out);
}

static void write_headings(Text *out, const Listing *listing, const int *starts, Charset charset)
{
    const int count = listing->column_count;
    if (listing_has_groups(listing)) {
        text_repeat(out, " ", listing->indent);
        for (int column = 0; column < count; column = listing_group_end(listing, column)) {
            const char *group = listing->columns[column].group;
            display_left(out, group ? group : "",
                         starts[listing_group_end(listing, column)] - starts[column], charset);
        }
        end_line(out);
    }
    write_row(out, listing, -1, starts, charset);
    text_repeat(out, " ", listing->indent);
    for (int column = 0, end; column < count; column = end) {
        end = listing_group_end(listing, column);
        text_repeat(out, charset == CHARSET_UTF8 ? "─" : "-",
                    starts[end] - starts[column] - LISTING_GAP);
        text_repeat(out, " ", LISTING_GAP);
    }
    end_line(out);
}

void listing_write(Text *out, const Listing *listing, Charset charset)
{
    int *starts = listing_column_starts(listing, charset);
    if (!listing->alignment)
        write_headings(out, listing, starts, charset);
    for (int row = 0; row < listing_row_count(listing); row++)
        write_row(out, listing, row, starts, charset);
    free(starts);
}

void end_line(Text *out)
{
    size_t length = out->length;
    while (length > 0 && out->bytes[length - 1] == ' ')
        length--;
    text_truncate(out, length);
    text_append_char(out, '\n');
}
