/* A sheet of typed cells on its way out, as CSV or as a page of a workbook (xlsx_write.h).
 * Start from tabulation_new() and add the cells from left to right, ending each row. The first
 * row is the heading. It keeps its own copies; release it with tabulation_free(). */
#ifndef FORMAT_WORKBOOK_TABULATION_H
#define FORMAT_WORKBOOK_TABULATION_H

#include "format/workbook/csv_dialect.h"
#include "shop/moment.h"

typedef enum {
    TYPED_TEXT,     /* stays text, even "007" or "=1+1"; "" is an empty cell */
    TYPED_NUMBER,   /* a Time, which counts millionths */
    TYPED_DAY,      /* a WallTime */
    TYPED_DATE,     /* a WallTime, shown with its time of day */
    TYPED_DURATION, /* seconds */
} CellType;

typedef struct {
    CellType type;
    int row, column;
    int64_t value; /* for text, where it begins in `texts` */
} TypedCell;

typedef struct {
    char *name;
    TypedCell *cells;
    int count, capacity;
    Text texts;
    int row, column; /* of the next cell */
} Tabulation;

/* Any name will do: a workbook makes it legal and unique. */
Tabulation tabulation_new(const char *name);
void tabulation_free(Tabulation *sheet);

/* `text` may be NULL, for an empty cell. */
void tabulate_text(Tabulation *sheet, const char *text);
void tabulate_count(Tabulation *sheet, int count);
void tabulate_number(Tabulation *sheet, Time number);
void tabulate_day(Tabulation *sheet, WallTime midnight);
void tabulate_date(Tabulation *sheet, WallTime time);
void tabulate_duration(Tabulation *sheet, int64_t seconds);
/* A date in a shop with a clock, else a number; an empty cell for NO_TIME. */
void tabulate_moment(Tabulation *sheet, const Shop *shop, Time moment);
void tabulate_end_row(Tabulation *sheet);

/* Appends the cell as it reads: "2.5", "2027-01-04", "2027-01-04 06:00" or "25:30:00". */
void tabulation_spell(Text *out, const Tabulation *sheet, const TypedCell *cell);
void tabulation_append_csv(Text *out, const Tabulation *sheet, CsvDialect dialect);

#endif
