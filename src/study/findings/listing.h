/* A table of text for a report. Start from `Listing listing = {0};`, add every column, then the
 * cells row by row, and end with listing_free(). Strings are copied. */
#ifndef STUDY_FINDINGS_LISTING_H
#define STUDY_FINDINGS_LISTING_H

#include "base/display.h"

#include <stdbool.h>

typedef enum { FLUSH_LEFT, FLUSH_RIGHT } Flush;

typedef struct {
    char *group; /* a heading over this column and those after it that have none; or NULL */
    char *heading;
    Flush flush;
} ListingColumn;

typedef struct {
    ListingColumn *columns;
    int column_count;
    char **cells;
    int cell_count, cell_capacity;
    bool tight; /* one space between the columns of a group, not two */
} Listing;

void listing_column(Listing *listing, const char *group, const char *heading, Flush flush);
void listing_cell(Listing *listing, const char *format, ...) PRINTF_LIKE(2, 3);
void listing_free(Listing *listing);

/* The columns of a terminal that listing_write() takes. */
int listing_width(const Listing *listing, Charset charset);
void listing_write(Text *out, const Listing *listing, Charset charset);

/* In pixels. */
double listing_svg_width(const Listing *listing);
/* Draws it with its top left corner at `x`, `y`, and returns its height. */
double listing_write_svg(Text *out, const Listing *listing, double x, double y);

#endif
