/* What each column and row of a wide table is: one row a job, one column a stage, and much else.
 * Release a WideLayout's rows with free(). */
#ifndef FORMAT_TABLE_WIDE_LAYOUT_H
#define FORMAT_TABLE_WIDE_LAYOUT_H

#include "format/table/table.h"

typedef enum {
    ROW_JOB,
    ROW_TOTAL,       /* by its label, which its figures must bear out */
    ROW_MAYBE_TOTAL, /* has no name, or one like "Total Care": a job unless it adds up */
} RowRole;

typedef struct {
    RowIndex row;
    RowRole role;
} TimedRow;

typedef struct {
    ColumnIndex names; /* NONE if no column names the jobs */
    RowIndex machines; /* NONE if no row gives the counts */
    ColumnIndex stages[MAX_COLUMNS];
    int stage_count;
    TimedRow *rows;
    int row_count;
} WideLayout;

/* In this order. Each says in a notice what it leaves out. */
bool wide_find_columns(Table *table, WideLayout *layout);
bool wide_find_rows(Table *table, WideLayout *layout);

/* The cell that says what the row is: its name, or without one its first text. May be empty. */
Cell wide_label(const Table *table, const WideLayout *layout, RowIndex row);

#endif
