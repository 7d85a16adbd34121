/* What the cells of every sheet refer to by number: the shared strings and the styles.
 * Start from all zeros, and release it even after a failure. */
#ifndef FORMAT_WORKBOOK_LOOKUPS_H
#define FORMAT_WORKBOOK_LOOKUPS_H

#include "format/workbook/number_format.h"
#include "format/workbook/package.h"

typedef struct {
    Text strings; /* each ends with a NUL */
    int *string_starts;
    int string_count, string_capacity;
    NumberFormat *styles;
    int style_count, style_capacity;
    int unix_day;          /* of the date system */
    bool never_calculated; /* it may be so: the file asks for every formula to be worked out */
} Lookups;

bool lookups_read_strings(Lookups *lookups, Package *package, const char *part, Problem *problem);
bool lookups_read_styles(Lookups *lookups, Package *package, const char *part);
void lookups_free(Lookups *lookups);

/* Appends stored text, in which "_x000D_" stands for a character. */
void append_stored_text(Text *out, const char *stored);

#endif
