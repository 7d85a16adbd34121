/* Telling the input formats apart by content. It never fails: a broken file goes to the reader
 * that it most resembles, since that one can say what is wrong. */
#ifndef FORMAT_DETECT_H
#define FORMAT_DETECT_H

#include "format/shop_file.h"

/* Whoever says what the `rows` are has a table, if the text can be one. */
InputFormat detect_format(const Text *source, RowsAre rows);

#endif
