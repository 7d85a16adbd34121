/* Workbooks (.xlsx), as pages of delimited text that the table reader takes like any CSV.
 * The libraries are optional: a build without them fails here, and says what is missing. */
#ifndef FORMAT_WORKBOOK_WORKBOOK_H
#define FORMAT_WORKBOOK_WORKBOOK_H

#include "base/problem.h"

/* One worksheet as UTF-8 CSV with commas: line N is row N, and field N is column N. Numbers have a
 * point, dates read "2027-01-04" or "2027-01-04 06:00:00", and durations "25:30:00". */
typedef struct {
    char *name;
    bool hidden;
    Text csv;
} Worksheet;

typedef struct {
    Worksheet *sheets;
    int count;
    Notices notices;
} Workbook;

/* Whether the bytes are a workbook of any kind, even one that workbook_read() can only name. */
bool workbook_detect(const char *bytes, size_t length);
/* On failure there is nothing to release. */
bool workbook_read(const char *bytes, size_t length, Workbook *workbook, Problem *problem);
void workbook_free(Workbook *workbook);

#endif
