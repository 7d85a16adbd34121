/* A table in aligned columns of text. Cells may hold users' text: it is made safe here.
 * Start from `Columns table = {.alignment = "lrr"};`, with a letter a column for left or right. */
#ifndef FORMAT_REPORT_COLUMNS_H
#define FORMAT_REPORT_COLUMNS_H

#include "base/display.h"

typedef struct {
    const char *alignment;
    int indent;
    char **cells; /* row after row */
    int count, capacity;
} Columns;

/* Fills the next cell; a row ends when its last column is filled. */
void columns_add(Columns *table, const char *format, ...) PRINTF_LIKE(2, 3);
/* The width that it takes with nothing cut. */
int columns_width(const Columns *table, Charset charset);
/* Appends the table, cutting the widest left-aligned columns to fit `width`. */
void columns_write(Text *out, const Columns *table, int width, Charset charset);
void columns_free(Columns *table);

/* Ends a line without its trailing spaces. */
void end_line(Text *out);

#endif
