/* A table while it is being read: what the parts of the reader share.
 * Whatever returns false has filled in the table's problem. */
#ifndef FORMAT_TABLE_TABLE_H
#define FORMAT_TABLE_TABLE_H

#include "format/shop_file.h"
#include "format/table/sheet.h"
#include "format/table/words.h"

/* Rows that are neither jobs nor operations, such as titles and subtotals, may add this many. */
enum { SPARE_ROWS = MAX_JOBS };

typedef struct {
    char *name; /* without its unit; NULL if the column has no heading */
    Meaning meaning;
    Unit unit;
} Heading;

typedef struct {
    ShopFile *file;
    const ReadOptions *options;
    Problem *problem;
    Notices *notices;
    Vocabulary vocabulary;
    Sheet sheet;
    RowIndex header;
    RowIndex body; /* the first row after the header and any row of units */
    Heading headings[MAX_COLUMNS];
    int lines_noted;
} Table;

static inline Cell table_cell(const Table *table, RowIndex row, ColumnIndex column)
{
    return sheet_cell(&table->sheet, row, column);
}

static inline int table_line(const Table *table, RowIndex row)
{
    return table->sheet.rows[row].line;
}

/* The name in a cell, without an apostrophe that marks it as literal. */
const char *table_name(const Table *table, Cell cell);
/* WORD_UNKNOWN for a name marked as literal; 0 for an empty cell. */
Meaning table_meaning(const Table *table, Cell cell);
/* Whether the row has more than words in it. */
bool table_has_figures(const Table *table, RowIndex row);
/* Whether no two rows with figures have the same text in the column. */
bool table_is_distinct(const Table *table, ColumnIndex column);
/* Whether the row says again what the header says, as on each page of a printout. */
bool table_repeats_header(const Table *table, RowIndex row);

/* Whether the row begins like a remark rather than a name. */
bool table_reads_like_a_note(const Table *table, RowIndex row);

/* Points the problem at the cell. Returns false. */
bool table_locate(const Table *table, Cell cell);
/* Refuses the job or stage in `cell` as one too many; `what` is "jobs" or "stages". */
bool table_refuse_limit(const Table *table, Cell cell, const char *what, int limit);
bool table_refuse_unheaded(const Table *table, Cell cell);

/* A notice of what became of a row, and why. After many, one more says that there are others. */
void table_note_line(Table *table, RowIndex row, const char *what, const char *why);
/* Notices that a row, or a column, was left out. */
void table_note_row(Table *table, RowIndex row, const char *why);
void table_note_column(Table *table, ColumnIndex column, const char *why);

/* Reads a machine count; `stage` is for the problem. */
bool table_machine_count(const Table *table, Cell cell, const char *stage, int *count);
/* Gives the shop's stages their machines when the table has no counts, or notes that it has. */
bool table_settle_machines(Table *table, bool has_counts);

#endif
