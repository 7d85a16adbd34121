/* What a reader is asked for. */
#ifndef FORMAT_READ_OPTIONS_H
#define FORMAT_READ_OPTIONS_H

#include "format/lines.h"
#include "shop/score.h"

typedef enum {
    INPUT_ANY,
    INPUT_YAML,
    INPUT_JSON,
    INPUT_CSV, /* any table, even one from a workbook */
    INPUT_BENCHMARK,
} InputFormat;

/* What the rows of a table or a matrix are. */
typedef enum { ROWS_UNTOLD, ROWS_ARE_JOBS, ROWS_ARE_STAGES } RowsAre;

typedef enum { DATES_UNTOLD, DATES_DAY_FIRST, DATES_MONTH_FIRST } DateOrder;

/* What a table's column holds. A table with a COLUMN_OPERATION has one row an operation. */
typedef enum {
    COLUMN_UNTOLD,
    COLUMN_IGNORED,
    COLUMN_JOB,
    COLUMN_STAGE, /* the times of the stage that heads it */
    COLUMN_DUE,
    COLUMN_RELEASE,
    COLUMN_FAMILY,
    COLUMN_WEIGHT,
    COLUMN_QUANTITY,
    COLUMN_OPERATION, /* names the row's stage */
    COLUMN_TIME,
    COLUMN_PIECE_TIME,
    COLUMN_SETUP,
    COLUMN_MACHINE,
    COLUMN_MACHINE_COUNT,
    COLUMN_STEP,
    COLUMN_UNIT,
    COLUMN_ROLE_COUNT,
} ColumnRole;

typedef struct {
    Span name; /* a heading, or else a number from 1 or a spreadsheet's letter; may be empty */
    int index; /* from 0, if there is no name */
    ColumnRole role;
} ColumnChoice;

enum { MAX_COLUMN_CHOICES = 64 };

/* Where two name one column, the later counts. */
typedef struct {
    ColumnChoice list[MAX_COLUMN_CHOICES];
    int count;
} ColumnChoices;

/* All zeros is a good default. What it points to is borrowed, and must outlive every use. Each
 * pointer may be NULL. */
typedef struct {
    InputFormat format;
    int instance;               /* which shop of a benchmark file, from 1; 0 if not given */
    const char *machines;       /* as typed ("2,1,2"), for files that give none */
    const Objective *objective; /* in place of the file's */
    const char *plant;          /* the path of the shop file that a table's jobs go into */
    const char *start;          /* a table's clock at time 0, as typed */
    const char *sheet;          /* of a workbook: its name, or else its number from 1 */
    const char *encoding;
    RowsAre rows;
    DateOrder dates;
    ColumnChoices columns;
} ReadOptions;

/* As --column spells it: "due", "piece-time". */
const char *column_role_name(ColumnRole role);
/* Adds "HEADING=ROLE", which it borrows. */
bool column_choices_parse(ColumnChoices *choices, const char *typed, Problem *problem);
/* Gives the column at `index` a role, or COLUMN_UNTOLD to have it guessed again. False if there is
 * no room for another choice. */
bool column_choices_set(ColumnChoices *choices, int index, ColumnRole role);

#endif
