/* What was understood of a table, to show before anyone relies on it. Plain data, which owns all
 * that it points to; release it with table_preview_free(). Its strings are users' text. */
#ifndef FORMAT_TABLE_PREVIEW_H
#define FORMAT_TABLE_PREVIEW_H

#include "format/read_options.h"

enum { PREVIEW_ROWS = 12 };

typedef struct {
    char *heading;             /* "" if it has none */
    ColumnRole role;           /* COLUMN_UNTOLD if reading failed before it was settled */
    char *cells[PREVIEW_ROWS]; /* "" where empty */
} PreviewColumn;

/* All zeros for a file that is no table. */
typedef struct {
    /* As read, and so after any turning. An index here is one for column_choices_set(). */
    PreviewColumn *columns;
    int column_count;
    int row_count;  /* below the header, up to PREVIEW_ROWS */
    bool more_rows; /* the table goes on */
    bool turned;    /* the file has one row a stage */
    char **sheets;  /* a workbook's, hidden ones too */
    int sheet_count;
    int sheet;      /* the one that was read */
    char *encoding; /* NULL for a workbook */
    Notices doubts; /* those of the notices that tell of a guess; empty if there is no doubt */
} TablePreview;

/* Appends it as lines of text, safe for a terminal: a column a line, with its role and its first
 * cells, and then the doubts. Appends nothing for a file that is no table. */
void table_preview_describe(Text *out, const TablePreview *preview, Charset charset);
void table_preview_free(TablePreview *preview);

#endif
