/* Writes a workbook (.xlsx). Each sheet gets a bold heading that stays in view and is printed on
 * every page, columns as wide as their contents, and a name that is legal and unique. */
#ifndef FORMAT_WORKBOOK_XLSX_WRITE_H
#define FORMAT_WORKBOOK_XLSX_WRITE_H

#include "format/workbook/tabulation.h"

/* Fails, and says what is missing, in a build without libxlsxwriter. Ask before any long work. */
bool xlsx_can_write(Problem *problem);
/* Appends the file's bytes, which hold NULs. It needs a scratch file in $TMPDIR or /tmp. */
bool xlsx_write(Text *out, const Tabulation *sheets, int count, Problem *problem);

#endif
