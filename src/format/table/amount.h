/* One cell read as a time, the way spreadsheets write them: "1.234,5", "1 200", "90 Sek", "1:30".
 * It only respells the cell for time_parse(), and cannot fail. */
#ifndef FORMAT_TABLE_AMOUNT_H
#define FORMAT_TABLE_AMOUNT_H

#include "format/table/unit.h"
#include "shop/duration.h"

typedef enum {
    CELL_EMPTY,
    CELL_SKIP,
    CELL_TIME,
    CELL_FAULT, /* meant as a number but no time: a negative one, or #DIV/0! */
    CELL_TEXT,
} CellKind;

enum { LONGEST_AMOUNT = 64 };

typedef struct {
    char text[4 * LONGEST_AMOUNT];
    Unit unit;      /* the finest that the cell names or needs; UNIT_NONE for a bare number */
    bool clock;     /* written with colons, and so far taken for hours and minutes */
    bool stopwatch; /* like 01:30.5, which only minutes and seconds are */
    char decimal;   /* the decimal mark that the cell proves, or 0 */
    char doubtful;  /* the mark in a number like 1,234, which could be either; or 0 */
} Amount;

/* `decimal` is the table's decimal mark, which settles a doubtful one; 0 if it is not known.
 * The amount means something only for CELL_TIME. */
CellKind amount_read(const char *cell, char decimal, Amount *amount);
CellKind cell_kind(const char *cell);
CellKind span_kind(Span cell);
/* Whether the cell is a plain number of 0 or more, with no mark that is in doubt. */
bool cell_number(const char *cell, Time *number);

#endif
