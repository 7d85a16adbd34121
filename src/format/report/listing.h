/* A table in aligned columns of text. Strings are copied, and users' text is made safe here.
 * Start from `Listing listing = {0};` and add every column, for one with ruled headings; or from
 * `{.alignment = "lrr"}`, a letter a column, for bare rows. Then add the cells row by row, and end
 * with listing_free(). */
#ifndef FORMAT_REPORT_LISTING_H
#define FORMAT_REPORT_LISTING_H

#include "base/display.h"

#include <stdbool.h>

typedef enum { FLUSH_LEFT, FLUSH_RIGHT } Flush;

typedef struct {
    char *group;   /* a heading over this column and those after it that have none; or NULL */
    char *heading; /* NULL in bare rows */
    Flush flush;
} ListingColumn;

typedef struct {
    const char *alignment; /* borrowed */
    int indent;
    int most_width; /* the widest left-aligned columns are cut to fit it; 0 for any */
    bool tight;     /* one space between the columns of a group, not two */
    ListingColumn *columns;
    int column_count;
    char **cells;
    int cell_count, cell_capacity;
} Listing;

void listing_column(Listing *listing, const char *group, const char *heading, Flush flush);
void listing_cell(Listing *listing, const char *format, ...) PRINTF_LIKE(2, 3);
void listing_free(Listing *listing);

/* The columns of a terminal that listing_write() takes. */
int listing_width(const Listing *listing, Charset charset);
void listing_write(Text *out, const Listing *listing, Charset charset);

/* Its layout, for drawing it another way. Row -1 is the headings. */
enum { LISTING_GAP = 2 };
int listing_row_count(const Listing *listing);
const char *listing_cell_at(const Listing *listing, int row, int column);
bool listing_has_groups(const Listing *listing);
/* One past the last column under the same group heading. */
int listing_group_end(const Listing *listing, int column);
int listing_gap_after(const Listing *listing, int column);
/* Where each column starts, in characters, and where one more would. The caller frees them. */
int *listing_column_starts(const Listing *listing, Charset charset);

/* Ends a line without its trailing spaces. */
void end_line(Text *out);

#endif
