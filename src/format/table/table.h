/* A table while it is being read: what the parts of the reader share.
 * Whatever returns false has filled in the table's problem. */
#ifndef FORMAT_TABLE_TABLE_H
#define FORMAT_TABLE_TABLE_H

#include "format/shop_file.h"
#include "format/table/sheet.h"
#include "format/table/topics.h"

/* Rows that are neither jobs nor operations, such as titles and subtotals, may add this many. */
enum { SPARE_ROWS = MAX_JOBS };
/* The rows that tell what kind of table it is. */
enum { HEAD_ROWS = 200 };

typedef struct {
    char *name; /* without its unit; NULL if the column has no heading */
    Meaning meaning;
    Topics topics;
    Unit unit;
    int pieces; /* how many its times are for; 0 if they are for the whole job */
    ColumnRole role;
    bool chosen;          /* the options or the plant gave it that role */
    const char *left_out; /* static: why, until a notice says so; or NULL */
} Heading;

typedef struct {
    ShopFile *file;
    const ReadOptions *options;
    const Shop *plant;     /* may be NULL */
    const char *worksheet; /* its name; NULL unless the table is in a workbook */
    Problem *problem;
    Notices *notices;
    Lexicon lexicon, topics;
    Sheet sheet;
    RowIndex header; /* NONE while there is none */
    RowIndex body;   /* the first row after the header and any row of units */
    Heading headings[MAX_COLUMNS];
    bool turned_names;    /* the first column was the header, and so names the jobs */
    char *corner_unit;    /* the unit that the corner gives to all times; may be NULL */
    ColumnIndex quantity; /* may be NONE */
    RowIndex *job_rows;   /* each job's first */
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

/* Whether it had not been told before. */
static inline bool first_time(bool *told)
{
    const bool first = !*told;
    *told = true;
    return first;
}

typedef struct {
    char text[24];
} RowPlace;

/* Where the user finds the row: "line 4", or in a workbook "row 4", or if turned "column 4". */
RowPlace table_place(const Table *table, RowIndex row);
/* "column", or "row" if the table was turned. */
const char *table_column_word(const Table *table);

/* The columns in use from the header on, MAX_COLUMNS at most. */
int table_width(const Table *table);
/* The first column with that role, or NONE. */
ColumnIndex table_column(const Table *table, ColumnRole role);
/* Does nothing if `column` is NONE. */
void table_set_role(Table *table, ColumnIndex column, ColumnRole role);
/* Whether most of the column's first cells are of this kind, empty ones and skips aside. */
bool table_mostly(const Table *table, ColumnIndex column, CellKind kind);
/* Whether the column numbers three rows or more, from 0 or 1. */
bool table_counts(const Table *table, ColumnIndex column);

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

/* The plant's stage of that name; or NONE, and a problem at the cell. */
StageIndex table_plant_stage(const Table *table, const char *name, Cell cell);

/* A notice, which the preview also shows if it tells of a guess that is `in_doubt`. */
void table_tell(Table *table, bool in_doubt, const char *format, ...) PRINTF_LIKE(3, 4);
#define table_doubt(table, ...) table_tell(table, true, __VA_ARGS__)

/* Notices that a row was left out, or is a job though in doubt, and why. After many, one more says
 * that there are others. */
void table_note_row(Table *table, RowIndex row, const char *why);
void table_doubt_row(Table *table, RowIndex row, const char *why);
/* Leaves a column out. It may yet get a role, so the notices wait for table_tell_of_columns(). */
void table_note_column(Table *table, ColumnIndex column, const char *why);
void table_tell_of_columns(Table *table);

/* Reads a machine count; `stage` is for the problem. */
bool table_machine_count(const Table *table, Cell cell, const char *stage, int *count);
/* Gives the shop's stages their machines when the table has no counts, or notes that it has. */
bool table_settle_machines(Table *table, bool has_counts);

#endif
