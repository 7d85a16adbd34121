/* One schedule, written out for people and for other programs. */
#ifndef FORMAT_REPORT_REPORT_H
#define FORMAT_REPORT_REPORT_H

#include "format/workbook/csv_dialect.h"
#include "solve/run.h"

typedef enum {
    REPORT_TEXT,
    REPORT_JSON,
    REPORT_CSV,
    REPORT_SVG,
    REPORT_HTML,
    REPORT_XLSX
} ReportFormat;

typedef struct {
    const Shop *shop; /* without left-out jobs */
    const Run *run;
    const char *title; /* used if the shop has no name, such as the file's; may be NULL */
    bool trace;        /* text and JSON: every step too */
    int width;         /* text: columns; 0 for 80 */
    Charset charset;   /* text */
    bool colour;       /* text: with ANSI colours */
    bool unfolded;     /* charts: closed time keeps its full width */
    CsvDialect csv;    /* plain, or csv_dialect_for_spreadsheet() */
} Report;

/* Decodes the run's plan, has the checker pass it, and appends the report. A workbook is not
 * text: its bytes hold NULs. */
bool report_write(Text *out, const Report *report, ReportFormat format, Problem *problem);

/* In the order of ReportFormat, and ending with NULL. */
extern const char *const report_format_names[];
/* One of those, which are also the usual file endings ("txt" and "htm" too). */
bool report_format_parse(const char *typed, ReportFormat *format, Problem *problem);

#endif
