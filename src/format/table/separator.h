/* What parts the cells of a text. It never fails: with nothing to go by, it is a comma. */
#ifndef FORMAT_TABLE_SEPARATOR_H
#define FORMAT_TABLE_SEPARATOR_H

#include "format/table/sheet.h"

/* Sets the separator of a sheet that has read nothing yet. A space means that sheet_read() cannot
 * cut it: see spaced.h. */
void separator_find(Sheet *sheet);

#endif
