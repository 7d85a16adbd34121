/* Finds the sheets of an .xlsx file, and reads them. Only a build with libzip and expat has it. */
#ifndef FORMAT_WORKBOOK_XLSX_READ_H
#define FORMAT_WORKBOOK_XLSX_READ_H

#include "format/workbook/workbook.h"

/* `workbook` starts empty, and must be released even after a failure. */
bool xlsx_read(const char *bytes, size_t length, Workbook *workbook, Problem *problem);

#endif
