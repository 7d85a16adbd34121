/* How a CSV file is spelled. Scripts want it plain; a spreadsheet opens it rightly only with a
 * byte-order mark, and with the separator and decimal sign of its user's country. */
#ifndef FORMAT_WORKBOOK_CSV_DIALECT_H
#define FORMAT_WORKBOOK_CSV_DIALECT_H

#include "format/shop_file.h"

/* All zeros is plain CSV: no mark, commas, and a decimal point. */
typedef struct {
    bool bom;
    bool semicolons;
    bool decimal_comma;
} CsvDialect;

/* Spelled like `input` if that is a table which shows how, and else as the user's locale has it.
 * `input` may be NULL. */
CsvDialect csv_dialect_for_spreadsheet(const ShopFile *input);

/* Appends what comes before the first row. */
void csv_begin(Text *out, CsvDialect dialect);
/* Appends a number that is given with a point. Text goes through escape_csv() in every dialect. */
void csv_append_number(Text *out, const char *number, CsvDialect dialect);

static inline char csv_separator(CsvDialect dialect)
{
    return dialect.semicolons ? ';' : ',';
}

#endif
