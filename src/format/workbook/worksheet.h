/* Reads the cells of one worksheet. */
#ifndef FORMAT_WORKBOOK_WORKSHEET_H
#define FORMAT_WORKBOOK_WORKSHEET_H

#include "format/workbook/lookups.h"
#include "format/workbook/workbook.h"

/* What the sheets of one workbook share. */
typedef struct {
    Package *package;
    Lookups lookups;
    size_t room; /* the bytes of CSV that may still be made */
    Notices *notices;
    Problem *problem;
} SheetSource;

/* Fills in the CSV of `sheet`, which has its name, from `part`. */
bool worksheet_read(SheetSource *source, const char *part, Worksheet *sheet);

#endif
