/* Delimited text cut into rows of cells, unquoted and trimmed. Empty rows and cells take no room.
 * A Grid points into its source and owns the rest; release it with grid_free(). */
#ifndef FORMAT_TABLE_GRID_H
#define FORMAT_TABLE_GRID_H

#include "base/problem.h"
#include "format/table/amount.h"
#include "shop/shop.h"

typedef int RowIndex;
typedef int ColumnIndex;

/* Room for the most stages, and as many columns that are something else. */
enum { MAX_COLUMNS = 2 * MAX_STAGES };

typedef struct {
    const char *text; /* lasts until the grid reads on */
    CellKind kind;
    ColumnIndex column;
    size_t offset; /* in the source; that of its row if the cell is empty */
} Cell;

typedef struct {
    int first;      /* of the grid's stored cells */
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
} Grid;

/* Finds the separator, and reads no rows yet. */
Grid grid_open(const Text *source);
/* Reads on until the grid has `row_count` rows or the text ends. */
bool grid_read(Grid *grid, int row_count, Problem *problem);
void grid_free(Grid *grid);

/* An empty cell if there is none there, or if `column` is NONE. */
Cell grid_cell(const Grid *grid, RowIndex row, ColumnIndex column);
/* The row's cells that are not empty, counted from 0. */
Cell grid_filled_cell(const Grid *grid, RowIndex row, int index);
/* How many of the row's cells are of this kind, which is not CELL_EMPTY. */
int grid_count(const Grid *grid, RowIndex row, CellKind kind);

#endif
