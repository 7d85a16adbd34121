/* Delimited text cut into rows of cells, unquoted and trimmed. Empty rows and cells take no room.
 * A Sheet points into its source and owns the rest; release it with sheet_free(). */
#ifndef FORMAT_TABLE_SHEET_H
#define FORMAT_TABLE_SHEET_H

#include "base/problem.h"
#include "format/table/amount.h"
#include "shop/shop.h"

typedef int RowIndex;
typedef int ColumnIndex;

/* Room for the most stages, and as many columns that are something else. */
enum { MAX_COLUMNS = 2 * MAX_STAGES };
/* Until it is known that the jobs do not run across. */
enum { MAX_ACROSS = MAX_JOBS + MAX_COLUMNS };

typedef struct {
    const char *text; /* lasts until the sheet reads on */
    CellKind kind;
    RowIndex row;
    ColumnIndex column;
    size_t offset; /* in the source; that of its row if the cell is empty */
} Cell;

typedef struct {
    int first;      /* of the sheet's stored cells */
    int filled;     /* cells that are not empty; at least 1 */
    int fields;     /* cells as written, empty ones too */
    int line;       /* from 1; once the sheet is turned, the column that it was */
    bool after_gap; /* an empty row comes before it */
} Row;

typedef struct {
    Span source, rest;
    char separator;
    bool ruled; /* Markdown and its like: rules, outer bars and emphasis do not count */
    bool turned;
    int column_lines[MAX_COLUMNS]; /* once it is turned, the line that each column was */
    int column_limit;
    int line;
    Row *rows;
    int row_count, row_capacity;
    struct StoredCell *cells;
    int cell_count, cell_capacity;
    Text texts;
} Sheet;

/* Parted by commas, until separator.h says otherwise. Reads no rows yet. */
Sheet sheet_open(const Text *source);
/* Reads on until the sheet has `row_count` rows or the text ends. */
bool sheet_read(Sheet *sheet, int row_count, Problem *problem);
void sheet_free(Sheet *sheet);
/* Points the problem at a place in the source. Returns false. */
bool sheet_locate(const Sheet *sheet, const char *at, Problem *problem);

/* For a caller that cuts the text itself, line after line. Each row needs a cell. */
void sheet_begin_row(Sheet *sheet, const char *line, int fields);
bool sheet_add_cell(Sheet *sheet, Span text, ColumnIndex column, Problem *problem);

/* For sheet_text.c. The cell's text is the sheet's from `start` on, and is at `at` in the source.
 */
bool sheet_keep_cell(Sheet *sheet, size_t start, const char *at, ColumnIndex column,
                     Problem *problem);
void sheet_keep_row(Sheet *sheet, Row row);

/* Whether the rows so far keep within MAX_COLUMNS. sheet_narrow() also holds later ones to that. */
bool sheet_fits(const Sheet *sheet, Problem *problem);
bool sheet_narrow(Sheet *sheet, Problem *problem);
/* Makes these rows, MAX_COLUMNS at most, the columns of a sheet that has been read to its end.
 * Column `lead`, unless it is NONE, becomes the first row. */
void sheet_turn(Sheet *sheet, const RowIndex *rows, int count, ColumnIndex lead);
/* Puts a row of headings before row `at`: "job" if the rows are `labelled`, then S1, S2 and so on.
 */
void sheet_insert_header(Sheet *sheet, RowIndex at, bool labelled);

/* An empty cell if there is none there, or if `column` is NONE. */
Cell sheet_cell(const Sheet *sheet, RowIndex row, ColumnIndex column);
/* The row's cells that are not empty, counted from 0. */
Cell sheet_filled_cell(const Sheet *sheet, RowIndex row, int index);
/* How many of the row's cells are of this kind, which is not CELL_EMPTY. */
int sheet_count(const Sheet *sheet, RowIndex row, CellKind kind);

#endif
