/* One schedule, written out for people and for other programs. */
#ifndef FORMAT_REPORT_REPORT_H
#define FORMAT_REPORT_REPORT_H

#include "solve/run.h"

typedef enum { REPORT_TEXT, REPORT_JSON, REPORT_CSV, REPORT_SVG } ReportFormat;

typedef struct {
    const Shop *shop; /* without left-out jobs */
    const Run *run;
    const char *title; /* used if the shop has no name, such as the file's; may be NULL */
    bool trace;        /* text and JSON: every step too */
    int width;         /* text: columns; 0 for 80 */
    Charset charset;   /* text */
    bool colour;       /* text: with ANSI colours */
} Report;

/* Decodes the run's plan, has the checker pass it, and appends the report. */
bool report_write(Text *out, const Report *report, ReportFormat format, Problem *problem);

/* In the order of ReportFormat, and ending with NULL. */
extern const char *const report_format_names[];
/* "text", "json", "csv" or "svg", which are also the usual file endings ("txt" too). */
bool report_format_parse(const char *typed, ReportFormat *format, Problem *problem);

#endif
