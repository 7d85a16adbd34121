/* The cells of a worksheet that hold something, gathered in any order and then laid out as CSV.
 * Start from `CellList cells = {0};`. Rows and columns count from 0. */
#ifndef FORMAT_WORKBOOK_CELL_LIST_H
#define FORMAT_WORKBOOK_CELL_LIST_H

#include "base/problem.h"

enum { SHEET_ROWS = 1 << 20, SHEET_COLUMNS = 1 << 14 };

typedef struct {
    int row, column;
} CellPlace;

typedef struct {
    CellPlace first, last;
} CellRange;

typedef struct {
    CellPlace place;
    int value; /* where it begins in `values` */
} FilledCell;

typedef struct {
    FilledCell *list;
    int count, capacity;
    Text values; /* each ends with a NUL */
    CellRange *merged;
    int merged_count, merged_capacity;
} CellList;

/* Reads a place such as "B7" and moves past it; fails if no sheet has it. */
bool cell_place_take(const char **cursor, CellPlace *place);
void cell_place_append(Text *out, CellPlace place);

/* Of two values for one place, the later counts. Fails if the list grows too large. */
bool cell_list_put(CellList *cells, CellPlace place, const char *value, Problem *problem);
/* Cells merged down one column all get its value, as when an order spans its operations' rows.
 * In any other range, such as a title, only the first has it. */
void cell_list_merge(CellList *cells, CellRange range);
/* Fails if that takes more than `room` bytes. */
bool cell_list_to_csv(CellList *cells, size_t room, Text *csv, Problem *problem);
void cell_list_free(CellList *cells);

#endif
