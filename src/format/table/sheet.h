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

typedef struct {
    const char *text; /* lasts until the sheet reads on */
    CellKind kind;
    ColumnIndex column;
    size_t offset; /* in the source; that of its row if the cell is empty */
} Cell;

typedef struct {
    int first;      /* of the sheet's stored cells */
    int filled;     /* cells that are not empty; at least 1 */
    int fields;     /* cells as written, empty ones too */
    int line;       /* from 1 */
    bool after_gap; /* an empty row comes before it */
} Row;

typedef struct {
    Span source, rest;
    char separator;
    int line;
    Row *rows;
    int row_count, row_capacity;
    struct StoredCell *cells;
    int cell_count, cell_capacity;
    Text texts;
} Sheet;

/* Finds the separator, and reads no rows yet. */
Sheet sheet_open(const Text *source);
/* Reads on until the sheet has `row_count` rows or the text ends. */
bool sheet_read(Sheet *sheet, int row_count, Problem *problem);
void sheet_free(Sheet *sheet);

/* An empty cell if there is none there, or if `column` is NONE. */
Cell sheet_cell(const Sheet *sheet, RowIndex row, ColumnIndex column);
/* The row's cells that are not empty, counted from 0. */
Cell sheet_filled_cell(const Sheet *sheet, RowIndex row, int index);
/* How many of the row's cells are of this kind, which is not CELL_EMPTY. */
int sheet_count(const Sheet *sheet, RowIndex row, CellKind kind);

#endif
