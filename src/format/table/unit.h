/* Time units as spreadsheets name them: "Cut (min)", "Dauer [Std]", "90 sec". */
#ifndef FORMAT_TABLE_UNIT_H
#define FORMAT_TABLE_UNIT_H

#include "format/lines.h"

/* From the finest to the coarsest. */
typedef enum {
    UNIT_NONE,
    UNIT_SECONDS,
    UNIT_MINUTES_AND_SECONDS, /* minutes, where 1:30 is a minute and a half */
    UNIT_MINUTES,
    UNIT_HOURS,
    UNIT_DAYS,
} Unit;

/* The unit that a word names, brackets or a full stop aside. */
Unit unit_named(Span word);
/* The unit that ends a heading. If there is one, *heading is cut down to the name before it. */
Unit unit_take_suffix(Span *heading);
/* As a shop spells it; NULL for UNIT_NONE. */
const char *unit_symbol(Unit unit);
/* The finer of two units, either of which may be UNIT_NONE. */
Unit unit_finer(Unit a, Unit b);

#endif
