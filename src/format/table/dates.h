/* One cell read as a date, the way people and spreadsheets write them: "2027-03-01", "1.3.2027",
 * "3/1/27 2:30 PM", "Mon 1 Mar 2027", "2027年3月1日". It guesses nothing, and cannot fail. */
#ifndef FORMAT_TABLE_DATES_H
#define FORMAT_TABLE_DATES_H

#include "shop/moment.h"

typedef struct {
    Date date;       /* may not exist */
    bool timed;      /* it has a time of day */
    bool loose;      /* the day and the month may be the other way round */
    bool short_year; /* of two digits, taken to come last and to be in this century */
} WrittenDate;

/* Whether the text is shaped like a date. */
bool written_date_read(const char *text, WrittenDate *written);
/* The same for 20270301, and for the number of a day that a spreadsheet keeps, such as 46447.5. */
bool written_date_of_number(const char *text, WrittenDate *written);

#endif
