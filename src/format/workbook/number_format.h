/* A workbook keeps dates and durations as numbers of days: only a cell's format tells them from
 * other numbers. This reads the formats, and spells the values as workbook.h promises. */
#ifndef FORMAT_WORKBOOK_NUMBER_FORMAT_H
#define FORMAT_WORKBOOK_NUMBER_FORMAT_H

#include "base/text.h"

#include <stdbool.h>

/* 1 January 1970 in the two date systems. */
enum { UNIX_DAY_SINCE_1900 = 25569, UNIX_DAY_SINCE_1904 = 24107 };

typedef enum {
    SHOWS_NUMBER,
    SHOWS_DAY,
    SHOWS_DAY_AND_TIME,
    SHOWS_TIME_OF_DAY,
    SHOWS_ELAPSED_TIME,
} NumberKind;

/* All zeros is the general format. */
typedef struct {
    NumberKind kind;
    int least_digits; /* 5 for "00000", which order numbers often have */
} NumberFormat;

NumberFormat number_format_built_in(int id);
/* From a code such as "dd.mm.yyyy" or "[h]:mm". */
NumberFormat number_format_of_code(const char *code);

/* Each appends a cell's stored value, which is a number or an ISO 8601 date; and anything else as
 * it is. `unix_day` is one of the two above. */
void append_stored_number(Text *out, const char *stored, NumberFormat format, int unix_day);
void append_stored_date(Text *out, const char *stored, NumberFormat format, int unix_day);

#endif
